\version "2.26.0"
\header {
  texidoc = "Within a tuplet, beams are subdivided by its own parts; where one tuplet meets the
next, by the beat. Notes that are merely scaled are subdivided only on the parts of the beat."
}
\relative c'' {
  \set subdivideBeams = ##t
  \tuplet 3/2 { c32[ c c } \tuplet 3/2 { c32 c c } \tuplet 5/4 { c64 c c c c } c32 c]
  \tuplet 3/2 { c32[ c c c c c } \tuplet 3/2 { c32 c c c c c] }
  c64*2/3[ c c c c c c c c c c c] r8
  c32[ c16 c32 c64 c c32 c16] | 
  c16[ c64 c c32 c32 c16 c32] c32[ c c c64 c c16 c32 c] r2 |
}
