\version "2.24.0"
\header { texidoc = "A hairpin between the staves ends with the head of a flagged note, not with its flag." }
<< { e'4 f' g'8 r r4 } \new Dynamics { s2\< s\! } >>
