\version "2.24.0"
\header {
  texidoc = "Lines of lyrics and chord names that are empty are left out with their names, on the
    first system as on any other."
}
\paper { line-width = 70 indent = 15 }
<<
  \new ChordNames \with { \consists Instrument_name_engraver instrumentName = "Chords" }
    \chordmode { s1 g1 }
  \new Staff { e'1 \break f'1 }
  \new Lyrics \with { instrumentName = "Late" } \lyricmode { \skip 1 late1 }
  \new Lyrics \with { instrumentName = "All" } \lyricmode { all1 through1 }
>>
