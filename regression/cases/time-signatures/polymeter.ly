\version "2.24.0"
\header { texidoc = "With \\enablePolymeter, each staff has its own metre and bar lines." }
\layout { \enablePolymeter }
<< \new Staff { \time 3/4 d''2. e'' } \new Staff { \time 2/4 g'2 a' b' } >>
