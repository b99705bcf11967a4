\version "2.24.0"
\header { texidoc = "At a break, a coda mark ends the line and a segno starts the next." }
\paper { ragged-right = ##t }
{ a'1 \codaMark \default \break b' \break \segnoMark \default c'' }
