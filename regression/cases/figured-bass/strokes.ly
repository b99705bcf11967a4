\version "2.24.0"
\header {
  texidoc = "A slash lowers a figure and a backslash raises it; 6, 7 and 9 have glyphs for that."
}
\figures { <5/>2 <7/> <6\\> <7\\> <9\\> <4\\> }
