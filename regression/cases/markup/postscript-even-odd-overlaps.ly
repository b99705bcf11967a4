\version "2.24.0"
\header {
  texidoc = "By the even-odd rule, paper shows where upright rectangles overlap, where slanted
    bars cross, and within the loop of a single contour."
}
\markup \with-dimensions #'(0 . 60) #'(0 . 13) \postscript "
  newpath /poly { aload length 2 idiv 3 1 roll moveto 1 sub { lineto } repeat closepath } def
  [ 1 1  8 1  8 7  1 7 ] poly [ 5 4  12 4  12 11  5 11 ] poly eofill
  [ 14 5  26 5  26 8  14 8 ] poly [ 18 1  21 1  23 12  20 12 ] poly eofill
  [ 28 1  31 0  41 11  38 13 ] poly [ 29 11  32 12.5  42 3  39 0.5 ] poly
  [ 28 6  43 7  35 9 ] poly eofill
  46 1 moveto 70 16 36 16 58 2 curveto 52 5 lineto closepath eofill"
