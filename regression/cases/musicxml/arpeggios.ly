\version "2.24.0"
\header {
  texidoc = "An arpeggio marks each note, with its direction; a bracket marks the lowest and the
    highest."
}
% also write: musicxml
{
  <c' e' g'>4\arpeggio \arpeggioArrowUp <c' e'>\arpeggio \arpeggioArrowDown <d' f'>\arpeggio
  \arpeggioBracket <g' c'' c' e'>\arpeggio |
}
