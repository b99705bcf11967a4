\version "2.24.0"
\header { texidoc = "With negative padding, staves may overlap." }
<<
  \new Staff \with {
    \override VerticalAxisGroup.default-staff-staff-spacing =
      #'((basic-distance . 5) (padding . -20))
  } { a1 }
  \new Staff { c'''1 }
>>
