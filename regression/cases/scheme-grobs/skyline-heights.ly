\version "2.24.0"
\header {
  texidoc = "The heights of a skyline are logged along its length: of two roofs that cross, merged,
    and then padded, which gives them shoulders and slopes of 45 degrees."
}
#(define (top points) (cdr (ly:skylines-for-stencil (ly:round-polygon points 0) X)))
#(define both
   (ly:skyline-merge (top '((1 . 0) (3 . 2.5) (7 . 0.5))) (top '((2 . 0.2) (8 . 3) (9 . 1)))))
#(define (show skyline from count)
   (for-each (lambda (x) (format #t "~,2f " (ly:skyline-height skyline x))) (iota count from 0.6))
   (newline))
#(show both 1.14 13)
#(show (ly:skyline-pad both 0.8) -0.33 19)
{ c'1 }
