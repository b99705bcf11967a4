\version "2.24.0"
\header { texidoc = "Polite placement lets the tall third text go first: the second rises over it." }
\new Staff \with {
  \override VerticalAxisGroup.outside-staff-placement-directive = #'left-to-right-polite
} { f'2^"northern" f'^"southern" f'1^\markup \column { far west } }
