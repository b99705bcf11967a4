\version "2.24.0"
\header {
  texidoc = "After a tuplet that starts off the beat, beamlets point by the beats of the bar;
within a duplet, by its own."
}
\relative c'' {
  c32[ \tuplet 3/2 { c32 c c } c32 c16 c32 c16 c32 c16] r8 r2 |
  c32[ \tuplet 3/2 { c32 c c } c16 c32 c16 c32 c16.] r8 r2 |
  c16[ \tuplet 2/3 { c16 c32 c16 c32 c16] } r16 r2 |
  c32[ \tuplet 2/3 { c16. c32 c16 c32 c16 c32 c16] } r8 r r32 r8 |
}
