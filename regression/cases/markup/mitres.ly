\version "2.24.0"
\header {
  texidoc = "A mitre forms on the outer side of a turn to the left or to the right. It is cut off
    where it would be over ten pens long."
}
\markup \override #'((line-join-style . miter) (line-cap-style . butt)) \pad-around #3 {
  \pad-x #2 \path #0.8 #'((moveto 0 0) (lineto 5 1) (lineto 2 5))
  \pad-x #2 \path #0.8 #'((moveto 0 5) (lineto 5 4) (lineto 2 0))
  \pad-x #3 \path #0.8 #'((moveto 0 0) (lineto 10 1.1) (lineto 0 2.2))
  \pad-x #3 \path #0.8 #'((moveto 0 0) (lineto 10 0.9) (lineto 0 1.8))
  \override #'((line-join-style . bevel) (line-cap-style . square))
    \path #1.2 #'((moveto 0 0) (lineto 4 4) (lineto 8 0) (lineto 11 3) (lineto 15 3))
}
