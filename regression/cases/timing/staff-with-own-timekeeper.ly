\version "2.24.0"
\header {
  texidoc = "A staff that keeps its own time starts with the score's bar and beats; a change of
    time within it stays there."
}
#(define (show context)
   (for-each (lambda (name) (format #t "~a: ~a\n" name (ly:context-property context name)))
             '(measureLength baseMoment beatStructure beamExceptions)))
\layout {
  \context {
    \Score
    timeSignatureFraction = 3/4
    baseMoment = #(ly:make-moment 1/8)
    beatStructure = 1,2,3
    beamExceptions = #'((end (1/8 2 4)))
  }
}
<<
  \new Staff \with { \consists Timing_translator } {
    \applyContext #show \repeat unfold 6 c''8 \time 2/4 c''2 c''4
  }
  \new Staff { \repeat unfold 12 c''8 }
>>
