\version "2.24.0"
\header {
  texidoc = "The distance of two skylines, and the place where they would touch, are logged without
    padding and with it. A roof faces a slanting line, and then a box beside it. Of
    places that touch at once, the last is given."
}
#(define (outline points) (ly:skylines-for-stencil (ly:round-polygon points 0) X))
#(define roof (cdr (outline '((1 . 0) (3 . 2.5) (7 . 0.5)))))
#(define slant (car (outline '((2 . 4) (8 . 0.4) (8 . 5)))))
#(define box (car (ly:skylines-for-stencil (make-filled-box-stencil '(7.5 . 9) '(-1 . 2)) X)))
#(for-each
  (lambda (other padding)
    (format #t "distance ~,2f at ~,2f\n"
            (ly:skyline-distance roof other padding)
            (ly:skyline-touching-point roof other padding)))
  (list slant slant box box) '(0 0.7 0.4 1.5))
#(format #t "peak ~,2f at ~,2f\n"
         (ly:skyline-max-height roof) (ly:skyline-max-height-position roof))
{ c'1 }
