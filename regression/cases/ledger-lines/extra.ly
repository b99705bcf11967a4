\version "2.24.0"
\header { texidoc = "With ledger-extra, a line more is drawn beyond the note." }
\new Staff \with { \override StaffSymbol.ledger-extra = #2 } { d'4 b g'' b'' }
