\version "2.24.0"
\header {
  texidoc = "After closepath a path goes on from where its contour began, and relative steps count
    from there."
}
\markup {
  \path #0.3 #'((moveto 1 1) (lineto 5 1) (lineto 5 4) (closepath) (rlineto -2 4))
  \path #0.3 #'((moveto 0 0) (rlineto 3 1) (rlineto -1 3) (closepath)
                (rmoveto 5 1) (rcurveto 1 3 3 3 4 0) (closepath) (rlineto 1 -2))
  \stencil #(make-path-stencil '(lineto 3 0 lineto 3 3 closepath rlineto -1 3) 0.3 1.5 0.8 #f)
}
