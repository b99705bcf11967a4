\version "2.24.0"
\header {
  texidoc = "Dashed lines keep their phase round corners and at any length; sharp corners are
    mitred, bevelled or rounded on either side."
}
\markup \override #'(baseline-skip . 5) \column {
  \line {
    \override #'((on . 1.3) (off . 0.7) (phase . 0.9) (full-length . #f) (thickness . 3))
      \draw-dashed-line #'(11 . 2)
    \override #'((on . 0.4) (off . 1.1) (thickness . 3)) \draw-dashed-line #'(9.7 . -2)
    \with-dimensions #'(0 . 12) #'(0 . 3) \postscript
      "0.3 setlinewidth [1.5 0.7] 1 setdash 0 0 moveto 4 3 lineto 6 0 lineto 11 2 lineto stroke"
  }
  \line {
    \override #'(line-join-style . miter) \path #0.8 #'((moveto 0 0) (lineto 5 1) (lineto 0 2)
      (lineto 6 3) (lineto 7 0) (lineto 7.5 4))
    \override #'(line-join-style . miter) \path #0.8 #'((moveto 0 0) (lineto 8 0.4) (lineto 0 0.8))
    \override #'(line-join-style . bevel) \path #0.8 #'((moveto 0 0) (lineto 2 3) (lineto 4 0)
      (lineto 6 3))
  }
}
