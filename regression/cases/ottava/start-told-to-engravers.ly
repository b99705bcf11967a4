\version "2.24.0"
\header { texidoc = "ottavaStartNow is true just at the moments at which an ottava starts." }
#(define (reporter context)
   (make-engraver
    ((process-music engraver)
     (format #t "~a ~a\n" (ly:moment-main (ly:context-current-moment context))
             (ly:context-property context 'ottavaStartNow #f)))))
\new Staff \with { \consists #reporter } { g''4 \ottava 1 c''' d''' \ottava 0 g'' a''1 }
