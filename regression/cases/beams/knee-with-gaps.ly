\version "2.24.0"
\header {
  texidoc = "Each stem of a knee keeps its own beams on the side of its head, even where none
reach it from the left."
}
{
  a16[ c''' \set stemRightBeamCount = 0 a c''' a] r8.
  c'''16[ a \set stemLeftBeamCount = 0 c''' a] a32[ b \set stemLeftBeamCount = 0 c''' d'''] r8
}
