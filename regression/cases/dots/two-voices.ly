\version "2.24.0"
\header { texidoc = "The dots of two voices stand in one column." }
<< { \time 3/4 c''2. e''2. } \\ { b'2. g'2. } >>
