\version "2.24.0"
\header {
  texidoc = "An arpeggio drawn as a parenthesis runs from the middle of one outer head to that of
    the other, however close they are."
}
{
  \arpeggioParenthesis
  <f' a'>2\arpeggio <f' b'>\arpeggio <f' c''>\arpeggio <f' f''>\arpeggio
}
