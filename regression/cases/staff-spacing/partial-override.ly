\version "2.24.0"
\header { texidoc = "Changing only the padding of a staff leaves its basic distance as it was." }
<<
  \new Staff \with { \override VerticalAxisGroup.staff-staff-spacing.padding = 0 } { a'1 }
  \new Staff { f'1 }
>>
