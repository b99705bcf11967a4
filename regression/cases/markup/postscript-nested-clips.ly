\version "2.24.0"
\header {
  texidoc = "Clipping paths add up: stripes show only where a disc and a triangle overlap, and in a
    ring by the even-odd rule. clippath gives the region back, to be filled."
}
\markup \with-dimensions #'(0 . 44) #'(0 . 11) \postscript "
  newpath 0.4 setlinewidth
  /stripes { newpath 0 1 10 { 0 exch moveto 12 1 rlineto stroke } for } def
  gsave 6 5 5 0 360 arc clip newpath 0 0 moveto 12 2 lineto 5 13 lineto closepath clip stripes
  grestore 14 0 translate
  gsave 6 5 5 0 360 arc closepath 9 6 moveto 7 6 2 0 360 arc closepath eoclip
    0 0 0.8 setrgbcolor stripes grestore
  0 0 moveto 12 0 lineto stroke 14 0 translate
  gsave 1 1 moveto 9 2 lineto 4 9 lineto closepath clip 2 2 scale 0.7 setgray clippath fill
    grestore"
