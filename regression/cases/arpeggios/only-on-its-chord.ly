\version "2.24.0"
\header { texidoc = "A note takes no arpeggio, flag or stem from the note before it." }
{ <c' e' g'>8\arpeggio s8 <d' f' a'>4 r8 e'16 s s4 \omit Stem f'4 \undo \omit Stem g'8 r a'2 }
