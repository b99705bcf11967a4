\version "2.24.0"
\header { texidoc = "The dots between staves stay within the gap, however high the notes and far the staves." }
\new StaffGroup \with { \override StaffGrouper.staff-staff-spacing.minimum-distance = 9.3 }
<< { c'''1 \bar ";" d''1 } { c''1 c'' } >>
