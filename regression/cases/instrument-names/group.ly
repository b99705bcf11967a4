\version "2.24.0"
\header { texidoc = "A group's name is midway between its staves, left of the brace." }
\new PianoStaff \with { instrumentName = "Harp" } << \new Staff { g''1 } \new Staff { \clef bass c1 } >>
