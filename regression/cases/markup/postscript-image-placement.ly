\version "2.24.0"
\header {
  texidoc = "A PostScript image of a letter F follows any matrix: upright, sheared, mirrored and
    turned, by its own matrix, and within a clip that leaves it whole."
}
\markup \with-dimensions #'(0 . 60) #'(0 . 12) \postscript "
  /letter { 3 4 8 4 -1 roll <000000 00c0c0 0000c0 00c0c0> image } def
  /place { gsave concat [ 3 0 0 -4 0 4 ] letter grestore } def
  [ 6 0 0 8 1 2 ] place [ 6 0 3 8 9 2 ] place [ 6 2 0 8 20 1 ] place [ -5 2 3 7 33 1 ] place
  gsave 40 2 translate [ 0.4 0.2 0.1 -0.5 -1 4 ] letter grestore
  gsave 52 1 7 10 rectclip [ 6 0 0 8 52.5 2 ] place grestore"
