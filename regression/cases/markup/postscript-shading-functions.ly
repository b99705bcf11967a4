\version "2.24.0"
\header {
  texidoc = "A shading takes its colours from joined functions, from a table of samples, or from a
    function for each of red, green and blue."
}
\markup \with-dimensions #'(0 . 40) #'(0 . 11) \postscript "
  /bar { gsave 0 0 40 3 rectclip /fade exch def
    << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [ 0 0 40 0 ] /Domain [ 1 3 ] /Function fade >>
    shfill grestore 0 4 translate } def
  /ramp { << /FunctionType 2 /Domain [ 0 3 ] /N 1 >> dup /C1 4 -1 roll put dup /C0 4 -1
    roll put } def
  << /FunctionType 3 /Domain [ 1 3 ] /Bounds [ 1.5 2.6 ] /Encode [ 0.2 1 1 0.1 0.3 0.9 ]
     /Functions [ [ 1 0 0 ] [ 1 1 0 ] ramp [ 0 0.6 0 ] [ 0 1 1 ] ramp [ 0 0 1 ] [ 1 0 1 ]
       ramp ] >> bar
  << /FunctionType 0 /Domain [ 1 3 ] /Range [ 0 1 0 1 0 1 ] /Decode [ 0.2 0.9 0.1 0.7 1 0.3 ]
     /Encode [ 3 0.5 ] /Size [ 4 ] /BitsPerSample 8 /DataSource <ff0000 ffff00 00ffff 0000ff> >> bar
  [ [ 0.1 ] [ 0.4 ] ramp [ 0.9 ] [ 0.6 ] ramp [ 0.2 ] [ 0.3 ] ramp ] bar"
