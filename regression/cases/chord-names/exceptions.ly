\version "2.24.0"
\header {
  texidoc = "An exception renames a kind of chord on every root, and leaves the others alone."
}
names = { <c e g a d'>1-\markup \super "69" <c f g>-\markup \super "4" }
\chords {
  \set chordNameExceptions =
    #(append (sequential-music-to-chord-exceptions names #t) ignatzekExceptions)
  f2:6.9 a:6.9 d:sus4 d:aug
}
