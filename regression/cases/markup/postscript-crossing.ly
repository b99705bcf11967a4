\version "2.24.0"
\header { texidoc = "The even-odd rule empties what crossing contours share, corners are rounded, and circles shade a cone." }
\markup \with-dimensions #'(0 . 48) #'(0 . 9) \postscript "
  0 5 moveto 4 { 8 0 rlineto -144 rotate } repeat closepath eofill 576 rotate
  13 4 3 0 360 arc closepath 19 4 moveto 16 4 3 0 360 arc eofill
  21 4 moveto 21 8 28 8 2 arct 28 8 28 0 1 arct 28 0 21 0 3 arct 21 0 21 8 1 arct closepath stroke
  << /ShadingType 3 /ColorSpace /DeviceRGB /Coords [32 4 1 43 4 3]
     /Function << /FunctionType 0 /Domain [0 1] /Range [0 1 0 1 0 1] /Size [3] /BitsPerSample 8
                  /DataSource <ff0000 ffff00 0000ff> >> >> shfill"
