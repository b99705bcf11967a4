\version "2.26.0"
\header {
  texidoc = "A script beside a head moves to its own staff-position, in the spaces of its staff."
}
\new Staff \with { \magnifyStaff #1.4 } {
  g'2\tweak staff-position #-1 \atLeft \prall
  e''2\tweak staff-position #5 \atRight \mordent
}
