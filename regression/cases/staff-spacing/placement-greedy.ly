\version "2.24.0"
\header { texidoc = "Greedy placement takes texts in order: the tall third one must go over the second." }
\new Staff \with {
  \override VerticalAxisGroup.outside-staff-placement-directive = #'left-to-right-greedy
} { f'2^"northern" f'^"southern" f'1^\markup \column { far west } }
