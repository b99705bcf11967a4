\version "2.24.0"
\header {
  texidoc = "Accidentals and notes within a markup become characters, and its words are italic or
    bold if any part is."
}
% also write: musicxml
{
  \textLengthOn
  c''1^\markup { in E \musicglyph "accidentals.flat" or F \sharp }
  c''1_\markup { \note {8.} #UP = \note-by-number #1 #1 #UP \note-by-number #2 #0 #UP }
  c''1^\markup { \italic molto \hspace #1 "<a & b>" }
  c''1-\tweak font-series #'bold ^"solo" -\tweak font-shape #'italic _"sotto voce"
  c''1^\markup { to \musicglyph "scripts.coda" }
}
