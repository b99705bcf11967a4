\version "2.24.0"
\header {
  texidoc = "A range of rates sets the tempo to its middle, rounded to even; a rate or a unit may
    come from a variable."
}
rate = 72
unit = #(ly:make-duration 2 1)
speed = \applyContext
  #(lambda (context) (format #t "~a\n" (ly:context-property context 'tempoWholesPerMinute)))
{
  \tempo 4 = 60-69 \speed c'1 \tempo \unit = \rate \speed c'1
  \tempo "Lento" 2 = #40 - \rate \speed c'1 \tempo 8 = #0 - 3 \speed c'1
}
