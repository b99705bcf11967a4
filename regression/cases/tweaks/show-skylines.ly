\version "2.24.0"
\header {
  texidoc = "Thin lines trace the staff with its notes from above and below, and the sharp from left and right."
}
\new Staff \with { \override VerticalAxisGroup.show-vertical-skylines = ##t } {
  \override Accidental.show-horizontal-skylines = ##t
  cis'''4 g\p
}
