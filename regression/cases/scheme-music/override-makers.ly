\version "2.24.0"
\header {
  texidoc = "make-grob-property-set replaces the latest override and make-grob-property-override
    covers it, so one revert uncovers different values."
}
#(define (size make n) (make 'NoteHead 'font-size n))
back = #(make-grob-property-revert 'NoteHead 'font-size)
\new Voice {
  $(size make-grob-property-override -4) c'4 $(size make-grob-property-override 3) c' \back c'
  \back c' |
  $(size make-grob-property-override -4) c'4 $(size make-grob-property-set 3) c' \back c'2 |
}
