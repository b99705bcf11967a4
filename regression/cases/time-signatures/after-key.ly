\version "2.24.0"
\header { texidoc = "Signatures line up across staves whose keys differ in width." }
<< \new Staff { \key fis \major \time 6/8 ais'2. } \new Staff { \key g \major b'2. } >>
