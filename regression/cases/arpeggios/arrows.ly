\version "2.24.0"
\header { texidoc = "Arrows show the direction of the roll." }
{ \arpeggioArrowUp <d' a' f''>2\arpeggio \arpeggioArrowDown <d' a' f''>\arpeggio }
