\version "2.24.0"
\header { texidoc = "A metre that is set beside the staves applies to both, and adds no staff." }
\new PianoStaff << \time 3/8 \new Staff { e''4. } \new Staff { \clef bass c4. } >>
