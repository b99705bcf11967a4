\version "2.24.0"
\header { texidoc = "Brackets enclose one figure or several." }
\figures { <[6] 4>2 <7 [5 3]> <[6+ 4 2]> }
