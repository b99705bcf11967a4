\version "2.24.0"
\header {
  texidoc = "The fields of the book's and the score's headers are written for catalogues and as
    credits."
}
% also write: musicxml
\header {
  dedication = "For the band" title = "Suite" subtitle = "in two parts" composer = "Anon."
  poet = "Trad." arranger = "The band" copyright = "Public domain" source = "A manuscript"
}
\score { { c''1 } \header { piece = "Prelude" opus = "No. 1" } }
