\version "2.24.0"
\header {
  texidoc = "A PostScript pen has three caps and three joins. Its width and its dashes grow with the
    scale, and the last row shows what it tells of itself."
}
\markup \with-dimensions #'(0 . 60) #'(-4 . 16) \postscript "
  newpath /hook { moveto 3 5 rlineto 3 -4 rlineto 2 3 rlineto stroke } def
  gsave 1.2 setlinewidth 0 1 2 { dup setlinecap dup setlinejoin 11 mul 2 add 9 hook } for grestore
  gsave 1.2 setlinewidth 36 9 8 5 rectstroke grestore
  gsave 2.5 2.5 scale 0.2 setlinewidth [ 0.9 0.4 ] 0.3 setdash 0.5 2 moveto 8 0.5 rlineto stroke
    [ 0.6 ] 0 setdash 10 2 moveto 8 0.5 rlineto stroke
    [ ] 0 setdash 0.5 1 moveto 17 0 rlineto stroke grestore
  /Helvetica findfont 2 scalefont setfont /say { 20 string cvs show ( ) show } def 1 -3 moveto
  0.75 setlinewidth currentlinewidth say 2 setlinecap currentlinecap say
  1 setlinejoin currentlinejoin say [ 1.5 0.5 ] 0.25 setdash currentdash say { say } forall
  [ ] 0 setdash currentdash cvi say length say"
