\version "2.26.0"
\header {
  texidoc = "The ledger lines of a custos are as thick as those of notes, on a small staff too."
}
\paper { ragged-right = ##t }
\new Staff \with {
  \consists Custos_engraver
  \override StaffSymbol.staff-space = #0.6
  \override StaffSymbol.ledger-line-thickness = #'(1 . 0.15)
  \override Custos.length-fraction = #3
} { a1 \break e'''1 }
