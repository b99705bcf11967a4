\version "2.26.0"
\header {
  texidoc = "A change of time is music that holds its time signature, and so does the event that
    engravers hear."
}
#(format #t "~a\n" (ly:music-property #{ \time 3/4 #} 'time-signature))
#(define (listener context)
   (make-engraver
    (listeners
     ((time-signature-event engraver event)
      (format #t "~a\n" (ly:event-property event 'time-signature))))))
\new Staff \with { \consists #listener } { \time 3/4 c''2. \time #'((2 3) . 8) d''4 e''4. }
