\version "2.24.0"
\header {
  texidoc = "A repeat sign or a double bar within a bar divides it, and the second piece is not
    counted."
}
% also write: musicxml
{
  \partial 4 \repeat volta 3 { g'4 | c''2 d''4 }
  \repeat volta 2 { e''4 | f''2 \bar "||" e'' | d''2. }
  c''4 | c''1
}
