\version "2.24.0"
\header {
  texidoc = "Samples of a PostScript image may have one, two or four bits, come from a source for
    each colour, index a palette, or be decoded in reverse. A mask paints its ones or its zeros."
}
\markup \with-dimensions #'(0 . 72) #'(0 . 8) \postscript "
  /tile { gsave 8 8 scale exec grestore 9 0 translate } def
  { 5 3 1 [ 5 0 0 -3 0 3 ] <a8 50 e0> image } tile
  { 5 2 2 [ 5 0 0 -2 0 2 ] <1b40 9080> image } tile
  { 3 2 4 [ 3 0 0 -2 0 2 ] <f00 0f0 00f 0  cc0 0cc c0c 0> false 3 colorimage } tile
  { 3 2 8 [ 3 0 0 -2 0 2 ] <ff0000 808040> <00ff00 800040> <0000ff 008040> true 3 colorimage } tile
  { [ /Indexed /DeviceRGB 3 <c00000 00a000 0000c0 e0c000> ] setcolorspace
    << /ImageType 1 /Width 3 /Height 2 /BitsPerComponent 2 /Decode [ 0 3 ]
       /ImageMatrix [ 3 0 0 -2 0 2 ] /DataSource <18 e4> >> image } tile
  { /DeviceRGB setcolorspace
    << /ImageType 1 /Width 2 /Height 1 /BitsPerComponent 8 /Decode [ 1 0 0.2 0.6 0.9 0.5 ]
       /ImageMatrix [ 2 0 0 1 0 0 ] /DataSource <00ff40 c000ff> >> image } tile
  { 0 0.5 0 setrgbcolor 3 3 true [ 3 0 0 -3 0 3 ] <e0 80 c0> imagemask } tile
  { 3 3 false [ 3 0 0 -3 0 3 ] <e0 80 c0> imagemask } tile"
