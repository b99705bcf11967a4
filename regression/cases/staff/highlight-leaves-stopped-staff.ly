\version "2.24.0"
\header {
  texidoc = "A highlight of the score covers only the staves that run beside it, not one that
    stops where it starts or starts where it ends."
}
\layout {
  \context { \Score \consists Staff_highlight_engraver }
  \context { \Staff \remove Staff_highlight_engraver }
}
<<
  \new Staff { c''1 \stopStaff s1 \startStaff c''1 }
  \new Staff { e'1 \staffHighlight "lightblue" f'1 \stopStaffHighlight g'1 }
>>
