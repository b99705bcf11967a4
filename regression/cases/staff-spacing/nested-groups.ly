\version "2.24.0"
\header {
  texidoc = "An inner group has its own spacing; the outer one holds for the other staves."
}
\new StaffGroup \with { \override StaffGrouper.staff-staff-spacing.basic-distance = 14 } <<
  \new Staff { d''1 }
  \new Staff { b'1 }
  \new GrandStaff << \new Staff { g'1 } \new Staff { \clef bass g1 } >>
>>
