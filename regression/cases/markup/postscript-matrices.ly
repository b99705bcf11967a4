\version "2.24.0"
\header {
  texidoc = "PostScript builds, joins and inverts matrices, maps points and distances by them, and
    draws a skewed flag twice under a saved matrix. The numbers are in hundredths."
}
\markup \with-dimensions #'(0 . 70) #'(-20 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 100 mul round cvi 20 string cvs show ( ) show } def
  /row { 0 y moveto /y y 2.5 sub def show { say } forall } def
  /m [ 2 0.5 1.5 3 4 7 ] def
  2 3 matrix translate (translate: ) row 30 matrix rotate (rotate: ) row
  m [ 3 1 -2 4 5 6 ] matrix concatmatrix (concatmatrix: ) row
  m matrix invertmatrix (invertmatrix: ) row
  [ 2 5 m transform 2 5 m dtransform ] (transform, dtransform: ) row
  [ 2 5 m itransform 2 5 m idtransform ] (itransform, idtransform: ) row
  [ 2 5 transform itransform ] (to the device and back: ) row
  m 6 array copy identmatrix (identmatrix: ) row
  /flag { 0 0 moveto 0 3 lineto 2 2 lineto 0 1.5 lineto stroke } def
  50 -16 translate /kept matrix currentmatrix def m concat flag
  kept setmatrix 10 0 translate m concat flag"
