\version "2.24.0"
\header {
  texidoc = "The first staff keeps the second sixteen spaces away; the third follows at the usual
  distance."
}
<<
  \new Staff \with {
    \override VerticalAxisGroup.staff-staff-spacing = #'((basic-distance . 16))
  } { a'1 }
  \new Staff { f'1 }
  \new Staff { d'1 }
>>
