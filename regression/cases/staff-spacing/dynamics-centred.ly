\version "2.24.0"
\header { texidoc = "A line of dynamics stands midway between two staves." }
\new PianoStaff \with { \override StaffGrouper.staff-staff-spacing.basic-distance = 16 } <<
  \new Staff { e''2 d'' | c''1 }
  \new Dynamics { s2\p s\< | s1\f }
  \new Staff { \clef bass c2 g, | c1 }
>>
