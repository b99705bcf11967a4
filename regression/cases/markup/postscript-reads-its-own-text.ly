\version "2.24.0"
\header {
  texidoc = "PostScript reads the data that follows an operator, from after one blank, and says
    whether there was enough. A filter may take settings, and leaves the stack below them alone."
}
\markup \with-dimensions #'(0 . 50) #'(-13 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 30 string cvs show (|) show } def
  /row { 0 y moveto /y y 2.5 sub def } def
  row currentfile 5 string readstring dolce say say
  row currentfile 3 string readhexstring 72 69 74 say say ( leading blank) say
  row 7 8 (73 66 7a>) << >> /ASCIIHexDecode filter 9 string readstring say say say say
  row (forte) 5 string copy say (p) 5 string copy length say [ 1 2 ] [ 0 0 0 ] copy length say
  /Courier findfont /FontType get say
  row 7 8 gsave 20 -12 translate 9 9 scale /DeviceGray setcolorspace /n 0 def
    << /ImageType 1 /Width 2 /Height 2 /BitsPerComponent 8 /Decode [ 0 1 ]
       /ImageMatrix [ 2 0 0 2 0 0 ] /DataSource { /n n 60 add def 1 string dup 0 n put } >> image
  grestore say say"
