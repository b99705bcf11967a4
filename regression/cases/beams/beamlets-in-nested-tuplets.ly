\version "2.24.0"
\header {
  texidoc = "In an inner tuplet, beamlets point by their place in it, counted from its own start."
}
\relative c'' {
  \tuplet 3/2 { c16[ \tuplet 5/4 { c8 c16 c8 } c16] } r4 r2 |
  \tuplet 3/2 { c16[ \tuplet 3/2 { c8 c16 c8. } c16] } r4 r2 |
  \tuplet 5/4 { c32[ \tuplet 3/2 { c16 c32 c16. } c16 c32 c16] } r4 r2 |
  c16[ \tuplet 3/2 { c16 \tuplet 3/2 { c16 c c } c32 c16 c32 c16] } r8. r2 |
}
