\version "2.24.0"
\header {
  texidoc = "Engravers are told of a grob in their own order, whichever of its interfaces each
    asks for."
}
#(define (asking interface)
   `((acknowledgers
      (,interface . ,(lambda (engraver grob source)
                       (when (eq? (grob::name grob) 'Dots)
                         (format #t "~a\n" interface)))))))
\new Voice \with {
  \consists #(asking 'item-interface) \consists #(asking 'dots-interface)
  \consists #(asking 'grob-interface) \consists #(asking 'font-interface)
} { c'2. }
