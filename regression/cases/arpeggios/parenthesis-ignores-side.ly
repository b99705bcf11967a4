\version "2.24.0"
\header {
  texidoc = "An arpeggio drawn as a parenthesis or a bracket opens to the right, on whichever side
    of the chord it stands."
}
{
  \override Arpeggio.direction = #RIGHT
  \arpeggioParenthesis <c' g' e''>1\arpeggio
  \arpeggioBracket <c' g' e''>1\arpeggio
  \revert Arpeggio.direction
  <c' g' e''>1\arpeggio
}
