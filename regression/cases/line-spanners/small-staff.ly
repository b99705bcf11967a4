\version "2.24.0"
\header {
  texidoc = "On a small staff, glissandi, trills, falls, breaths and text spanners keep their padding in proportion."
}
\new Staff \with { \magnifyStaff #5/7 } {
  c'2\glissando a'' \override Glissando.style = #'zigzag g''\glissando eis' \breathe
  d''\startTrillSpan e''\stopTrillSpan\bendAfter -3 f'\startTextSpan g'\stopTextSpan
}
