\version "2.24.0"
\header {
  texidoc = "A trill's line runs from its first note to the last one under it, with the accidental
    of its pitch."
}
% also write: musicxml
{
  c''4\startTrillSpan d'' e'' f''\stopTrillSpan |
  % expect warning: TrillPitchHead in MusicXML
  \pitchedTrill e''2\startTrillSpan fis'' g''4\stopTrillSpan r |
  \pitchedTrill c''2\startTrillSpan d'' r2\stopTrillSpan |
}
