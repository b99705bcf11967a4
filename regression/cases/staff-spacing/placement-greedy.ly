\version "2.24.0"
\header { texidoc = "Greedy placement stacks overlapping texts like stairs." }
\new Staff \with {
  \override VerticalAxisGroup.outside-staff-placement-directive = #'left-to-right-greedy
} { f'4^"north" f'^"south" f'^"north" f'^"south" }
