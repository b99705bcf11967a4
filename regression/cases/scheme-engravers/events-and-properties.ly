\version "2.24.0"
\header {
  texidoc = "The log shows what a listener reads: the tonic of a key, the parts of a time signature,
    whether a tie or an ottava is under way, and the frets that were chosen."
}
#(define (Reader context)
   (define (value name) (ly:context-property context name 'unset))
   (make-engraver
    (listeners
     ((time-signature-event engraver event)
      (format #t "time ~a ~a\n" (ly:event-property event 'numerator)
        (ly:event-property event 'denominator))))
    ((stop-translation-timestep engraver)
     (format #t "~a ~a ~a ~a\n" (ly:moment-main (value 'measurePosition)) (value 'tonic)
             (eq? #t (value 'tieMelismaBusy)) (value 'middleCOffset)))))
\new Voice \with { \consists #Reader } {
  \key d \major d'4~ d' \ottava #1 \key bes \minor c'''4~ c''' \ottava #0 |
    \time 3/4 <c' e'>4~ <c' g'>2
}
