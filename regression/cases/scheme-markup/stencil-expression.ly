\version "2.24.0"
\header { texidoc = "A stencil is made from an expression: a triangle with a disc beside it." }
\markup \stencil #(ly:make-stencil
                   '(combine-stencil (polygon (0 0 3 0 1.5 2.5) 0.1 #t)
                                     (translate-stencil (5 . 1) (circle 1 0.1 #t)))
                   '(0 . 6) '(0 . 2.5))
