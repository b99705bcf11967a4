\version "2.24.0"
\header {
  texidoc = "A rest of many bars is a rest in each, with its text and its fermata, and may end
    within a bar."
}
% also write: musicxml
{
  \time 3/4 \compressMMRests { R2.*3^"tacet" } R2.\fermata | r1*3/4 | r2. |
  c''4 b'4\rest r4 | \time 4/1 s\longa |
}
