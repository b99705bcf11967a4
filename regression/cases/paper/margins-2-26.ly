\version "2.26.0"
\header { texidoc = "In 2.26 the margins are 15 mm at the sides, and the signatures keep a gap from a clef of any width." }
\paper { ragged-right = ##f }
{ \clef GG \key a \major a1 \break \clef "petrucci-c3" \time 3/2 e'1. }
