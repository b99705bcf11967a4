\version "2.24.0"
\header {
  texidoc = "PostScript draws under nested scalings and turns, restores its state, and leaves holes
    where outlines overlap by the even-odd rule."
}
\markup \with-dimensions #'(0 . 60) #'(0 . 14) \postscript "
  gsave 2 1.5 scale 20 rotate 0.2 setlinewidth 2 1 moveto 2 0 rlineto currentpoint 1 add lineto
  0.5 2 scale currentpoint exch 2 add exch lineto stroke grestore
  gsave 3 3 scale 0.1 setlinewidth newpath 4 1 moveto 5 3 lineto newpath 5 1 moveto 6 3 lineto
    stroke grestore
  newpath 20 1 moveto 32 2 lineto 31 13 lineto 21 12 lineto closepath
  22 3 moveto 29 4 lineto 28 11 lineto 23 10 lineto closepath
  24 5 moveto 27 6 lineto 25 9 lineto closepath
  33 2 moveto 36 3 lineto 34 8 lineto closepath eofill
  /side 3 def 2 dict begin /side 5 def 38 1 side side rectfill end 38 8 side side rectstroke
  (a\\)b) length 1 exch 45 exch 2 exch rectfill
  (up) (up) eq { 50 1 2 2 rectfill } if (up) (down) eq { 50 5 2 2 rectfill } if 1 1 eq
    { 50 9 2 2 rectfill } if"
