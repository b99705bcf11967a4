\version "2.24.0"
\header {
  texidoc = "Absolute and relative path commands draw the same shape; caps and joins can be
    square."
}
\markup { \path #0.4 #'((moveto 0 0) (lineto 2 3) (curveto 4 3 4 0 6 0))
  \override #'((line-cap-style . butt) (line-join-style . miter))
  \path #0.4 #'((rlineto 2 3) (rcurveto 2 0 2 -3 4 -3)) }
