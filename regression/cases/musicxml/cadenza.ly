\version "2.24.0"
\header {
  texidoc = "In free time a measure ends only at a bar line, even an invisible one, and is not
    counted again."
}
% also write: musicxml
{
  c'1 \cadenzaOn d'4 e' f' \bar "" g'8[ a'] b'\breve \bar "|" c''4 \cadenzaOff \bar "||"
  d''1 | e''1
}
