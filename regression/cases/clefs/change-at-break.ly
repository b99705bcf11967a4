\version "2.24.0"
\header { texidoc = "A new clef is small at the end of a line, and full size on the next." }
\paper { ragged-right = ##t }
{ e'2 c' \break \clef bass g1 \break c1 }
