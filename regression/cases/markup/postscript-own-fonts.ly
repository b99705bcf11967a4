\version "2.24.0"
\header { texidoc = "PostScript sets text in a font that it has copied, and in one that it draws itself." }
\markup \with-dimensions #'(0 . 40) #'(0 . 9) \postscript "
  /Helvetica findfont dup length dict begin { 1 index /FID ne { def } { pop pop } ifelse } forall
    /Encoding ISOLatin1Encoding def currentdict end /Copy exch definefont pop
  /Copy findfont [3 0 1 3 0 0] makefont setfont 0 5 moveto 0.5 0 (Bar ) ashow 12 3 string cvs show
  /Blocks << /FontType 3 /FontMatrix [0.1 0 0 0.1 0 0] /FontBBox [0 0 10 10] /Encoding StandardEncoding
    /BuildChar { 10 0 setcharwidth 48 sub 0 0 8 4 -1 roll rectfill pop } >> definefont
  3 scalefont setfont 0 0 moveto (1593) show"
