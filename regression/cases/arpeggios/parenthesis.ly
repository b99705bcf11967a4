\version "2.24.0"
\header { texidoc = "A slur can stand for the wave." }
{ \arpeggioParenthesis <d' a' f''>1\arpeggio }
