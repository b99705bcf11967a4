\version "2.24.0"
\header {
  texidoc = "A half bar covers about the middle two thirds of any staff, and ends within spaces."
}
staff = #(define-music-function (lines) (list?)
  #{ \new Staff \with { \override StaffSymbol.line-positions = #lines } {
       \set Score.breathMarkType = #'chanthalfbar b'2 \breathe b'
     } #})
<<
  \staff #'(-4 4)
  \staff #'(-2 0 2)
  \staff #'(4 -5 0 1)
  \staff #'(-6 -4 -2 0 2 4 6)
>>
