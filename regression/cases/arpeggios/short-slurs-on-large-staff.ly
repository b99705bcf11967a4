\version "2.26.0"
\header {
  texidoc = "A chord slur on close notes reaches past them by a share of the staff space, so it
    grows with the staff."
}
\new Staff \with { \magnifyStaff #1.6 } {
  <f' g'>2\chordSlur <f' a'>\chordSlur <e' a'>\chordSlur <e' c''>\chordSlur
}
