\version "2.24.0"
\header { texidoc = "A line that is not a staff keeps to the staff on the side of its affinity." }
<<
  \new Staff \with { \override VerticalAxisGroup.staff-staff-spacing.basic-distance = 24 } { a'1 }
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #UP } { s1\pp }
  \new Dynamics \with { \override VerticalAxisGroup.staff-affinity = #DOWN } { s1\ff }
  \new Staff { f'1 }
>>
