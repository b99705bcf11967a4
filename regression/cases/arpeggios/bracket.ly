\version "2.24.0"
\header { texidoc = "A bracket says that the chord is not rolled." }
{ \arpeggioBracket <d' a' f''>2\arpeggio \arpeggioNormal <d' a' f''>\arpeggio }
