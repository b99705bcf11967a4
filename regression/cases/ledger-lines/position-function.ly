\version "2.24.0"
\header { texidoc = "A function can give the ledger lines of each note: here only the one at the note." }
\new Staff \with {
  \override StaffSymbol.ledger-positions-function = #'(lambda (staff position) (if (> (abs position) 5) (list position) '())) } { f2 a c''' e''' }
