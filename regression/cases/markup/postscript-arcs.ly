\version "2.24.0"
\header {
  texidoc = "A PostScript arc turns left and arcn right, also past zero degrees, and joins the path
    before it. arcto rounds a corner on either side and tells where it touches: there are dots."
}
\markup \with-dimensions #'(0 . 64) #'(0 . 10) \postscript "
  newpath 0.2 setlinewidth
  4 5 3 300 70 arc stroke 12 5 3 70 300 arcn stroke 20 5 3 200 50 arcn stroke
  26 2 moveto 29 5 2.5 20 250 arc closepath stroke
  /dots { gsave 2 { newpath 0.4 0 360 arc fill } repeat grestore } def
  35 1 moveto 38 9 43 3 1.5 arcto dots 43 3 lineto stroke
  45 8 moveto 47 1 53 4 2 arcto dots 53 4 lineto stroke
  55 2 moveto 58 4 61 6 2 arcto dots 61 6 lineto stroke"
