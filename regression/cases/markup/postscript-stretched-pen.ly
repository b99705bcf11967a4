\version "2.24.0"
\header {
  texidoc = "Under an uneven scale or a shear the PostScript pen is stretched with the path, and so
    are its dashes. A line of no width is a hairline."
}
\markup \with-dimensions #'(0 . 56) #'(0 . 10) \postscript "
  newpath 0.5 setlinewidth
  gsave 7 5 translate 4 1 scale 0 0 1.4 0 360 arc stroke grestore
  gsave 16 1 translate [ 1 0.2 1.5 2.5 0 0 ] concat 0 0 4 3 rectstroke grestore
  gsave 32 5 translate 0 0 3 0 360 arc 30 rotate 0.4 3 scale stroke grestore
  gsave 38 1 translate 3 1 scale [ 1 0.5 ] 0 setdash 0 0 moveto 3 0 lineto 3 8 lineto
    stroke grestore
  0 setlinewidth 51 1 moveto 55 9 lineto stroke"
