\version "2.24.0"
\header { texidoc = "In a score of another staff size, a brace still spans its staves." }
\score {
  \new GrandStaff << \new Staff { c'1 } \new Staff { c'1 } >>
  \layout { #(layout-set-staff-size 13) }
}
