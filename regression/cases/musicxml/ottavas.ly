\version "2.24.0"
\header {
  texidoc = "An ottava moves the written notes by one or two octaves, until the end of its last
    note."
}
% also write: musicxml
{
  \ottava 2 c''''2 d''''4 \ottava 0 e''4 | \ottava -1 c2 d2 | \ottava -2 c,1 \ottava 0 | c'1
}
