\version "2.24.0"
\header { texidoc = "PostScript paints grey, coloured and masking images, also turned." }
\markup \with-dimensions #'(0 . 40) #'(0 . 9) \postscript "
  gsave 8 8 scale 2 2 8 [2 0 0 -2 0 2] <004080c0> image grestore
  gsave 10 0 translate 8 8 scale
    2 2 8 [2 0 0 2 0 0] { currentfile 6 string readhexstring pop } false 3 colorimage
    ff000000ff00 0000ffffff00
  grestore
  gsave 26 0 translate 30 rotate 6 5 scale 0 0 1 setrgbcolor
    4 3 true [4 0 0 -3 0 3] <f080c0> imagemask grestore
  gsave 32 0 translate 8 8 scale /DeviceRGB setcolorspace
    << /ImageType 1 /Width 2 /Height 1 /BitsPerComponent 8 /Decode [0 1 0 1 0 1]
       /ImageMatrix [2 0 0 1 0 0] /DataSource currentfile /ASCIIHexDecode filter >> image
    ff8000 008080>
  grestore"
