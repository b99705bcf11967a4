\version "2.24.0"
\header { texidoc = "An arpeggio can be a dashed parenthesis." }
{ \arpeggioParenthesisDashed <c' e' g' c''>2\arpeggio \arpeggioNormal <c' e' g' c''>\arpeggio }
