\version "2.24.0"
\header {
  texidoc = "An accidental is written where the page shows one: not after a tie unless it is
    forced, and marked if it is a caution or a suggestion."
}
% also write: musicxml
{
  ceses''8 ceseh'' ces'' ceh'' c'' cih'' cis'' cisih'' | cisis''2 fis''~ | fis''2 gis''~ |
  gis''!2 a''? | \set suggestAccidentals = ##t bes''1 |
}
