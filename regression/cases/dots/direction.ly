\version "2.24.0"
\header { texidoc = "Dots can be sent below their line." }
{ \time 3/4 \dotsDown g'2. \dotsUp g'2. }
