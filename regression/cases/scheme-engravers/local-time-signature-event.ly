\version "2.26.0"
\header { texidoc = "A staff's own time signature reaches its engravers as an event." }
#(define (listener context)
   (make-engraver
    (listeners
     ((polymetric-time-signature-event engraver event)
      (format #t "~a\n" (ly:event-property event 'time-signature))))))
\new Staff \with { \consists #listener } {
  \time 3/4 c''2. \context Staff \polymetric \time 6/8 d''4. e''
}
