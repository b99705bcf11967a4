\version "2.24.0"
\header { texidoc = "A stack of figures ends where the next starts, or where the figures stop." }
#(define (reporter context)
   (make-engraver
    (end-acknowledgers
     ((bass-figure-alignment-interface engraver stack source)
      (format #t "stack ends at ~a\n" (ly:moment-main (ly:context-current-moment context)))))))
\new FiguredBass \with { \consists #reporter } \figuremode { <6>4 <6 4> s <7> s1 }
