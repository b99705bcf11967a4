\version "2.24.0"
\header {
  texidoc = "A shading between circles goes on past an end only if it is told to: the ring keeps its
    hole, and the slanted cone runs to its tip."
}
\markup \with-dimensions #'(0 . 20) #'(0 . 8) \postscript "
  /fade << /FunctionType 2 /Domain [ 0 1 ] /C0 [ 0.9 0.2 0 ] /C1 [ 0 0.3 0.9 ] /N 1 >> def
  << /ShadingType 3 /ColorSpace /DeviceRGB /Coords [ 3 4 1 4 4.5 3 ] /Function fade >> shfill
  << /ShadingType 3 /ColorSpace /DeviceRGB /Coords [ 13 3 1 17 4.5 2 ] /Extend [ true false ]
     /Function fade >> shfill"
