\version "2.24.0"
\header { texidoc = "Two groups of grace notes in a row are set one after the other, as one group." }
\layout { ragged-right = ##t }
{ e'2 \grace { f'16 g' } \acciaccatura b'8 a'2 }
