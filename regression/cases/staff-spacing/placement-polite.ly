\version "2.24.0"
\header { texidoc = "Polite placement puts every other overlapping text on the lowest level." }
\new Staff \with {
  \override VerticalAxisGroup.outside-staff-placement-directive = #'left-to-right-polite
} { f'4^"north" f'^"south" f'^"north" f'^"south" }
