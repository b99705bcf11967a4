\version "2.24.0"
\header { texidoc = "The staff goes on under a courtesy key signature at a line break, but stops at the last bar line of the piece." }
\paper { ragged-right = ##t }
{ g'1 \key d \major \break fis'1 \time 3/4 }
