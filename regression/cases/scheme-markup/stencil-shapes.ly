\version "2.24.0"
\header {
  texidoc = "A circle or polygon in a stencil expression is filled or open as its flag says; a
    rounded polygon may grow outward; joining with no stencil gives the other."
}
#(define (drawn expression) (ly:make-stencil expression '(-2 . 2) '(-2 . 2)))
#(define corners '((0 . 0) (3 . 0) (1 . 3)))
#(define dot (drawn '(circle 1 0.2 #t)))
\markup {
  \stencil #dot \stencil #(drawn '(circle 1.5 0.2 #f))
  \stencil #(drawn '(polygon (-1 -1 2 -1 0 2) 0.2 #f))
  \stencil #(drawn '(polygon (-1 -1 2 -1 0 2) 0.2 #t))
  \stencil #(ly:round-polygon corners 1 1) \stencil #(ly:round-polygon corners 1 -1)
  \stencil #(ly:stencil-combine-at-edge #f X RIGHT dot 1)
  \stencil #(ly:stencil-combine-at-edge dot X RIGHT '() 1)
}
