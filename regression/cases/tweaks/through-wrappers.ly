\version "2.24.0"
\header { texidoc = "A tweak reaches the note inside a transposition: the second head, and the top head of the chord, are small." }
{ c'4 \tweak font-size -4 \transpose c e c' <c' \tweak font-size -4 \transpose c g c'>2 }
