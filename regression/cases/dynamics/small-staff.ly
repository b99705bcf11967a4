\version "2.24.0"
\header {
  texidoc = "On a small staff, hairpins open less, and keep nearer to the letters and the staff."
}
\new Staff \with { \magnifyStaff #5/7 } {
  c'4\p\< d' e' f'\f\> g'2 a'\pp \override Hairpin.circled-tip = ##t g'4\< a' b'\> c''\! d''2\<
  e''\ff
}
