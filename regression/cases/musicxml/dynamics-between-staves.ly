\version "2.24.0"
\header { texidoc = "Dynamics between two staves belong to the upper one." }
% also write: musicxml
<< \new Staff { c''1 } \new Dynamics { s2\p s2\f } \new Staff { c'1 } >>
