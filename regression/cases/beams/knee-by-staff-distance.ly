\version "2.24.0"
\header { texidoc = "Whether a beam between two staves gets a knee depends on how far apart all their notes push them." }
across = { r4 \change Staff = "down" a8[ \change Staff = "up" e'] }
\new PianoStaff << \new Staff = "up" { \across r4 } \new Staff = "down" { \clef bass s2. } >>
\new PianoStaff << \new Staff = "up" { \across c4 } \new Staff = "down" { \clef bass s2. } >>
