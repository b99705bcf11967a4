\version "2.24.0"
\header {
  texidoc = "Within a chord, a finger, a string or a plucking finger belongs to its own note."
}
% also write: musicxml
{
  <c'-1 e'-2 g'-4>4 <c'\5 e' g'\3>4 d''_3 e''\2 |
  <c' e'\rightHandFinger #2 >2 g'\finger "2-1" |
}
