\version "2.24.0"
\header {
  texidoc = "PostScript takes colours by hue, from a palette and in a colour space. The second row
    paints again what it is told of the first: as a grey, and with red and blue exchanged."
}
\markup \with-dimensions #'(0 . 56) #'(0 . 11) \postscript "
  /x 0 def
  /chip { x 6 5 5 rectfill
    gsave currentgray setgray x 3 5 2 rectfill grestore
    currentrgbcolor exch 3 -1 roll setrgbcolor x 0 5 2 rectfill /x x 6 add def } def
  0.05 0.2 0.9 { 0.7 0.9 sethsbcolor chip } for
  /DeviceRGB setcolorspace 0.9 0.6 0.2 setcolor chip
  /DeviceGray setcolorspace 0.4 setcolor chip
  [ /Indexed /DeviceRGB 2 <ff0000 2080c0 60a020> ] setcolorspace 1 setcolor chip
  [ /Indexed /DeviceRGB 2 <ff0000 2080c0 60a020> ] setcolorspace 2 setcolor chip"
