\version "2.24.0"
\header {
  texidoc = "A Scheme engraver hears the end of each tie that joins the parts of a split note, and
`completionBusy' is set from its second part on."
}
#(define (watch context)
   (make-engraver
    (end-acknowledgers
     ((tie-interface engraver grob source)
      (format #t "a tie ends in bar ~a, busy: ~a\n"
              (ly:context-property context 'currentBarNumber)
              (ly:context-property context 'completionBusy))))))
\new Voice \with {
  \remove Note_heads_engraver \consists Completion_heads_engraver \consists #watch
} { \time 2/4 c''4 d''1 e''4 }
