\version "2.24.0"
\header { texidoc = "A tweak reaches one note of a chord: only the middle head is small." }
{ <d' \tweak font-size -4 a' f''>1 }
