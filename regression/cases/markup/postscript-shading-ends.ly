\version "2.24.0"
\header {
  texidoc = "A shading goes on past either end only if it is told to: in a bar, in a ring between
    nested circles, and in a cone, which then runs to its tip or out of the frame."
}
\markup \with-dimensions #'(0 . 60) #'(0 . 17) \postscript "
  /fade << /FunctionType 2 /Domain [ 0 1 ] /C0 [ 0.9 0.2 0 ] /C1 [ 0 0.3 0.9 ] /N 1 >> def
  /tile { /ends exch def /at exch def gsave 0 0 19 8 rectstroke 0 0 19 8 rectclip
    << /ShadingType at length 2 idiv /ColorSpace /DeviceRGB /Coords at /Extend ends
      /Function fade >>
    shfill grestore 20 0 translate } def
  [ 6 3 12 5 ] [ true false ] tile [ 9 4 1 10 4.5 3 ] [ false true ] tile
  [ 7 3 1 12 4.5 2 ] [ true false ] tile
  -60 9 translate
  [ 6 3 12 5 ] [ false true ] tile [ 10 4 3.5 9 3 1 ] [ false false ] tile
  [ 5 5 1 10 4 2 ] [ false true ] tile"
