\version "2.24.0"
\header {
  texidoc = "On a staff with wide spaces, arpeggios, brackets and slurs span their chords."
}
\new Staff \with { \override StaffSymbol.staff-space = 1.4 } {
  <c' e' g' c''>4\arpeggio \arpeggioArrowUp <d' b'>\arpeggio \arpeggioBracket <e' g' e''>\arpeggio
  \arpeggioParenthesis <f' a' f''>\arpeggio
}
