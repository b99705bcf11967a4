\version "2.24.0"
\header {
  texidoc = "A path goes on from where its last piece closed, and its box holds every line and
    curve."
}
\markup {
  \box \path #0.2 #'((moveto 1 1) (lineto 3 1) (lineto 3 4) (closepath) (rlineto -2 2) (rmoveto 1 1)
                     (rlineto 0 2) (rlineto 2 0) (closepath) (rcurveto 0 -3 3 -3 4 -5))
  \box \path #0.2 #'((lineto 2 -3) (lineto 4 2) (closepath) (rlineto -1 3))
  \box \override #'(filled . #t) \path #0.1 #'((moveto 0 0) (curveto 0 4 4 4 4 0) (closepath))
  \box \override #'((extroversion . 1) (thickness . 6)) \polygon #'((0 . 0) (3 . 0) (1 . 3))
  \box \override #'((extroversion . -1) (thickness . 6) (filled . #f)) \polygon
    #'((0 . 0) (3 . 0) (1 . 3))
  \box \stencil #(ly:round-polygon '((0 . 0) (4 . 1) (1 . 3)) 0.8 1)
  \box \stencil #(make-partial-ellipse-stencil 3 2 30 250 0.2 #t #f)
  \box \stencil #(ly:make-stencil '(circle 1.5 0.2 #f) '(-2 . 2) '(-2 . 2))
  \box \stencil #(ly:make-stencil '(circle 1.5 0.2 #t) '(-2 . 2) '(-2 . 2))
}
