\version "2.24.0"
\header { texidoc = "Two staves are joined by a thin line." }
<< \new Staff { c''1 } \new Staff { e'1 } >>
