\version "2.24.0"
\header {
  texidoc = "PostScript paints a frame with a hole and an island, a bar that fades from red to blue,
a ball lit from its middle, and a bold word that ends at a tick."
}
\markup \with-dimensions #'(0 . 44) #'(0 . 8) \postscript "
  4 dict begin
  /square { /side exch def moveto side 0 rlineto 0 side rlineto side neg 0 rlineto closepath } def
  /fade << /FunctionType 2 /Domain [0 1] /C0 [1 0 0] /C1 [0 0 1] /N 1 >> def
  0 0 8 square 1 1 6 square 3 3 2 square eofill
  gsave 10 0 10 8 rectclip
  << /ShadingType 2 /ColorSpace /DeviceRGB /Coords [12 0 18 0] /Extend [true true] /Function fade >>
  shfill grestore
  gsave 26 4 4 0 360 arc clip
  << /ShadingType 3 /ColorSpace /DeviceRGB /Coords [26 4 0 26 4 2 2 add] /Function fade >> shfill
  grestore
  /Helvetica-Bold findfont 4 scalefont setfont
  32 2 moveto (f\\(1\\)) show 0 4 rlineto stroke
  end"
