\version "2.24.0"
\header {
  texidoc = "A quoted function decides the ledger lines: here one through each head, and one above the staff."
}
\new Staff \with {
  \override StaffSymbol.ledger-positions-function = #'(lambda (staff position) (list position 9))
} { b'1 g'' e''' a }
