\version "2.24.0"
\header { texidoc = "A rest passes only the root head of a chord that is held from before." }
\new Staff << { <b' d'' g''>2 <b' d'' g''>4 q } \\ { s1 } \\ { e'4 r e' r } >>
