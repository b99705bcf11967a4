\version "2.26.0"
\header { texidoc = "The dots between staves share out the gap at any staff size." }
\score {
  \new StaffGroup <<
    \new Staff { b'1 \bar ";" b' }
    \new Staff { b'1 b' }
  >>
  \layout { #(layout-set-staff-size 14) \omit Staff.Clef }
}
