\version "2.24.0"
\header {
  texidoc = "restore returns past every later gsave, and a rectangle leaves the path as it was: the
    bars are red, green, red and black, and a line goes on after a square or a clip."
}
\markup \with-dimensions #'(0 . 44) #'(0 . 7) \postscript "
  newpath gsave 0.8 0 0 setrgbcolor 0 0 3 6 rectfill
  save gsave 0 0.6 0 setrgbcolor 5 0 translate gsave 0 0 3 6 rectfill 0 0 1 setrgbcolor
  restore 10 0 3 6 rectfill grestore 15 0 3 6 rectfill
  0.3 setlinewidth 20 1 moveto 26 5 lineto 28 2 3 3 rectstroke 34 1 lineto stroke
  36 1 moveto 38 6 lineto gsave 38 1 4 4 rectclip 37 0 moveto 43 6 lineto stroke grestore stroke"
