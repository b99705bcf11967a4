\version "2.24.0"
\header {
  texidoc = "Within a tuplet, a beamlet points by its place in that tuplet; after it, by its place
in the bar."
}
\relative c'' {
  \tuplet 3/2 { c8[ c16 c8. } \tuplet 3/2 { c8. c16 c8] }
  \tuplet 5/4 { c8[ c16 c8 } \tuplet 3/2 { c8 c16 c8.] } |
  \tuplet 3/2 { c16[ c8 } c16 \tuplet 5/4 { c16 c32 c16 } c16] c8 r2 |
  \tuplet 3/2 { c32[ c c } \tuplet 3/2 { c16 c32 c16 c16. c32 c16. } c16 c8] r2 |
  \tuplet 5/4 { c32[ c c c c } \tuplet 5/4 { c8 c16 c8 } \tuplet 3/2 { c16 c32 c16.] } r2 |
  \tuplet 3/2 { c16[ c c } c16. c32 c16 c16. c32 c16] r2 |
  \tuplet 7/4 { c32[ c c c c c c } \tuplet 3/2 { c8 c16 c8. } c8] r2 |
}
