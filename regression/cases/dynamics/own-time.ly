\version "2.24.0"
\header { texidoc = "Where each staff keeps its own time, hairpins in a line of dynamics end at its bar lines." }
\layout { \enablePolymeter }
<<
  \new Staff { \time 2/4 g'2 a' b' }
  \new Staff { \time 3/4 e'2. f' }
  \new Dynamics { \time 3/4 s2.\< s\! }
>>
