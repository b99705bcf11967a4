\version "2.24.0"
\header {
  texidoc = "A finger counts as cross-staff if its stem does, or if it must keep off a slur that
    does."
}
#(define (show finger) (format #t "~a\n" (eq? #t (ly:grob-property finger 'cross-staff))))
\new PianoStaff <<
  \new Staff = "up" { s1 }
  \new Staff = "down" {
    \clef bass
    \override Fingering.after-line-breaking = #show
    c8_1 \change Staff = "up" <g'^3>
    \change Staff = "down" g4_2 <g-3>4^( \change Staff = "up" e')
  }
>>
