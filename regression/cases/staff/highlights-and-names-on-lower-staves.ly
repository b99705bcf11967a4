\version "2.24.0"
\header {
  texidoc = "A highlight covers the staves that are there, shortened at both ends; names are centred
    on their lower staves and groups."
}
\layout { indent = 25 }
<<
  \new Staff { c''1 1 1 }
  \new StaffGroup \with { instrumentName = "Group" \consists Staff_highlight_engraver } <<
    \new Staff \with { instrumentName = "I" } {
      \override StaffGroup.StaffHighlight.shorten-pair = #'(1 . 2)
      \staffHighlight "lightblue" g'1 \stopStaffHighlight g'1 \staffHighlight "pink" g'1
    }
    \new Staff \with { instrumentName = "II" } { e'1 \stopStaff s1 s1 }
  >>
>>
