\version "2.24.0"
\header {
  texidoc = "What PostScript paints takes no room: the second word stands right above the first,
    across the painted line."
}
{ c''1^\markup { \postscript "1 0 moveto 3 6 lineto stroke" first } ^"second" }
