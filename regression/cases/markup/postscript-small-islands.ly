\version "2.24.0"
\header {
  texidoc = "The even-odd rule holds for contours that are far smaller than a staff space, and for
    a bar whose level sides alone cross another."
}
\markup \with-dimensions #'(0 . 40) #'(0 . 8) \postscript "
  newpath /poly { aload length 2 idiv 3 1 roll moveto 1 sub { lineto } repeat closepath } def
  [ 0 0  8 0  8 8  0 8 ] poly [ 2 2  2.7 2  2.7 2.6  2 2.6 ] poly
  [ 5 5  5 5.6  5.7 5.6  5.7 5 ] poly eofill
  [ 10 3  22 3  22 5  10 5 ] poly [ 14 0  16 0  17 8  15 8 ] poly eofill
  [ 24 0  34 1  33 8  25 7 ] poly [ 26 2  32 2.5  31 6.5  27 6 ] poly [ 28 3  30 3  29 5 ] poly
  [ 35 1  39 2  37 6 ] poly eofill"
