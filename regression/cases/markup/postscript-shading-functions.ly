\version "2.24.0"
\header {
  texidoc = "A shading takes its colours from functions that are joined end to end, or from a table
    of samples, over any domain."
}
\markup \with-dimensions #'(0 . 12) #'(0 . 5) \postscript "
  /bar { gsave 0 0 12 2 rectclip /fade exch def
    << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [ 0 0 12 0 ] /Domain [ 1 3 ] /Function fade >>
    shfill grestore 0 3 translate } def
  /ramp { << /FunctionType 2 /Domain [ 0 1 ] /N 1 >>
    dup /C1 4 -1 roll put dup /C0 4 -1 roll put } def
  << /FunctionType 3 /Domain [ 1 3 ] /Bounds [ 1.5 2.6 ] /Encode [ 0.2 1 1 0.1 0.3 0.9 ] /Functions
     [ [ 1 0 0 ] [ 1 1 0 ] ramp [ 0 0.6 0 ] [ 0 1 1 ] ramp [ 0 0 1 ] [ 1 0 1 ] ramp ] >> bar
  << /FunctionType 0 /Domain [ 1 3 ] /Range [ 0 1 0 1 0 1 ] /Decode [ 0.2 0.9 0.1 0.7 1 0.3 ]
     /Encode [ 3 0.5 ] /Size [ 4 ] /BitsPerSample 8
     /DataSource <ff0000 ffff00 00ffff 0000ff> >> bar"
