\version "2.26.0"
\header {
  texidoc = "The last line of a ledger pattern is the first of its next round, and a group of lines
    appears whole."
}
\new Staff \with { \override StaffSymbol.ledger-positions = #'(0 2 (5 6) 8) }
  { c,4 a, f c' a'' e''' c'''' a'''' }
