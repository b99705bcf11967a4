\version "2.24.0"
\header {
  texidoc = "A count that is never stopped is reported, and an unfinished bar's number is removed."
}
#(define (reporter context)
   (let ((made '()))
     (make-engraver
      (acknowledgers
       ((measure-counter-interface engraver grob source) (set! made (cons grob made))))
      ((finalize engraver)
       (format #t "~a\n" (map grob::is-live? (reverse made)))))))
\layout { \context { \Score \consists #reporter } }
\new Staff \with { \consists Measure_counter_engraver } {
  \startMeasureCount % expect warning: measure count left unfinished
  g'1 a'1 b'2
}
