\version "2.24.0"
\header {
  texidoc = "On a small tablature, fret numbers, slides, ties and stems keep to their strings."
}
\new TabStaff \with { \magnifyStaff #5/7 } { \tabFullNotation c8\glissando d e4~ e8( f) <g b e'>4
  g'2 r2 }
