\version "2.24.0"
\header {
  texidoc = "In the default font, stroked figures are easy to tell from plain ones at a small staff size."
}
#(set-global-staff-size 14)
\figures { <6>4 <6\\> <7> <7\\> <5> <5\+> <4> <4\+> <2> <2\+> <9> <9\\> }
