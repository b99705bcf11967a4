\version "2.24.0"
\header {
  texidoc = "On a staff with wide spaces, ties still lie in the spaces and clear dots and flags."
}
\new Staff \with { \override StaffSymbol.staff-space = 1.4 } {
  a'4~ a' b'~ b' c''4.~ 8 g'8~ 4. <e' g' b' c''>2~ q d''2\laissezVibrer r2
}
