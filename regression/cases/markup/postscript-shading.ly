\version "2.24.0"
\header {
  texidoc = "A shading runs along a slanted axis or between two circles, in grey, RGB or CMYK, and
    stays inside the clip."
}
\markup \with-dimensions #'(0 . 40) #'(0 . 8) \postscript "
  gsave 0 0 10 8 rectclip << /ShadingType 2 /ColorSpace /DeviceCMYK /Coords [2 2 8 6] /Extend [true
    true]
    /Function << /FunctionType 2 /Domain [0 1] /C0 [0.8 0 0.2 0.4] /C1 [0 0.3 0.9 0] /N 1 >> >>
      shfill grestore
  gsave 12 0 10 8 rectclip << /ShadingType 3 /ColorSpace /DeviceGray /Coords [16 4 1 17 5 3] /Extend
    [true true]
    /Function << /FunctionType 2 /Domain [0 1] /N 2 >> >> shfill
  0.3 setlinewidth 12 0 moveto 22 8 lineto stroke grestore
  gsave 24 0 10 8 rectclip << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [25 7 32 1] /Domain [0.2
    0.7]
    /Function << /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >> >> shfill grestore"
