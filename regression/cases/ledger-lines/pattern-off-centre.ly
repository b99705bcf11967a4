\version "2.24.0"
\header {
  texidoc = "A ledger pattern that starts far from the middle still repeats on both sides, and never
    puts a ledger line on the staff's own last line."
}
\new Staff \with { \override StaffSymbol.ledger-positions = #'(10 (12 13) 16) }
  { c,4 c g d' | g'' a'' e''' d'''' }
\new Staff \with { \override StaffSymbol.ledger-positions = #'(-20 -17 -14) }
  { c,4 c g d' | g'' a'' e''' d'''' }
