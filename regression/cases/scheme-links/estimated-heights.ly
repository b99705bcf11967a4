\version "2.24.0"
\header {
  texidoc = "The log has the heights that slurs, stems, flags and whole staves expect before the
    lines are broken."
}
\include "estimates.ily"
<<
  \new Staff { c'4( a'' e' g') g''8\( a''( c''') d''\) \parenthesize a8 r e'4( | g'2) b'4_( c''') }
  \new Staff \with { \magnifyStaff #5/7 } { \stemUp a16[ r r c'] g8[ r16 f''] \stemDown a''16[ r r
    c'''] d'''8[ r16 e'] | R1 | r2 }
  \new Staff { c''4\fermata( d''\trill) \tuplet 3/2 { a4\p\< b c'\f } |
    \ottava #1 c'''2^"text" \ottava #0 g2\sustainOn | g2\sustainOff }
>>
