\version "2.24.0"
\header {
  texidoc = "By the even-odd rule, contours within each other are ink and paper by turns, whichever
    way each runs and wherever it starts."
}
\markup \with-dimensions #'(0 . 66) #'(0 . 14) \postscript "
  newpath /poly { aload length 2 idiv 3 1 roll moveto 1 sub { lineto } repeat closepath } def
  [ 0 1  13 0  15 12  2 14 ] poly [ 3 11  12 10  11 3  2 3 ] poly [ 5 5  9 4  8 9 ] poly eofill
  gsave 24 7 translate 0.25 0.25 scale
  [ -28 -20  -20 26  27 22  22 -27 ] poly [ 14 16  -16 18  -18 -14  16 -19 ] poly
  [ -9 -8  0 9  8 -7 ] poly [ -3 -4  0 2  3 -4 ] poly eofill grestore
  34 0 translate
  [ 0 0  14 1  15 13  11 12  10 4  5 4  4 13  1 14 ] poly [ 7 7  6 11  9 10 ] poly
  [ 2 9  3 6  1.5 5 ] poly [ 12 8  13.5 9  13 3 ] poly eofill
  18 7 moveto 18 16 31 16 31 7 curveto 31 -2 18 -2 18 7 curveto closepath
  21 7 moveto 21 12 28 11 28 6 curveto 24 3 lineto closepath eofill"
