\version "2.24.0"
\header { texidoc = "`ledger-positions` gives a pattern that repeats away from the staff; lines in an inner list come together." }
\new Staff \with { \override StaffSymbol.ledger-positions = #'(-6 (-2 0) 2 6)
  \override StaffSymbol.line-positions = #'(-4 0 4) } { c2 g c' a'' | c''' e''' a''' e'''' }
