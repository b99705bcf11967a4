\version "2.24.0"
\header { texidoc = "A dot keeps the next note of a lower voice a little further off." }
\new Staff << { \time 3/4 b'2. } \\ { r8 f' e'2 } >>
