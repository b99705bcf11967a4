\version "2.24.0"
\header { texidoc = "Chords that overlap stand clear of each other." }
<< { <g' b' d''>2 <a' c''> } \\ { <f' a' c''>2 <f' a'> } >>
