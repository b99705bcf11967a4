\version "2.24.0"
\header { texidoc = "A stored modification serves two staves; neither has a time signature." }
bare = \with { \remove Time_signature_engraver }
<< \new Staff \with \bare { c''1 } \new Staff \with { \bare fontSize = -3 } { e'1 } >>
