\version "2.24.0"
\header {
  texidoc = "A PostScript program gets a million steps, and every kind of work counts for its size.
    Here a large array takes most of them, and the ruler ends, with a warning, before its frame
    does."
}
% expect warning: runs so long
\markup \with-dimensions #'(0 . 60) #'(0 . 9) \postscript "
  newpath 0 0 60 2 rectstroke 994100 array pop
  10 { 400 string 400 string copy pop } repeat
  1 dict begin 30 { 1 2 3 4 4 2 roll pop pop pop pop } repeat end
  /Helvetica 3 selectfont 0 4 moveto (steps) show newpath
  0 1 19 { 0.4 mul 10 add 4 moveto 3 4 rlineto 0.2 0 rlineto 1 -4 rlineto closepath } for eofill
  0 1 19 { 0.6 mul 24 add 4 moveto 0 4 rlineto 0.3 0 rlineto 0 -4 rlineto closepath } for eofill
  gsave 38 4 translate 4 4 scale 40 30 8 [ 40 0 0 30 0 0 ] { 1200 string } image grestore
  /runs 40 string def 0 1 39 { runs exch 130 put } for
  runs /RunLengthDecode filter 2000 string readstring pop pop
  gsave 44 4 4 4 rectclip << /ShadingType 2 /ColorSpace /DeviceGray /Coords [ 44 4 48 4 ]
    /Function << /FunctionType 2 /Domain [ 0 1 ] /N 1 >> >> shfill grestore
  0 0.5 60 { 0 0.2 2 rectfill } for"
