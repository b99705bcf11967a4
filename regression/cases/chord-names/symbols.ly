\version "2.24.0"
\header {
  texidoc = "The signs for minor, major seventh, and the two separators can all be replaced."
}
\chords {
  \set minorChordModifier = "-"
  \set majorSevenSymbol = "maj7"
  \set chordNameSeparator = ","
  \set slashChordSeparator = " on "
  d1:m7 g:maj7 a:7.9-.11+ f/a
}
