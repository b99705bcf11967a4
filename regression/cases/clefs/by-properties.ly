\version "2.24.0"
\header { texidoc = "A clef set by its properties: a G clef on the middle line." }
{ g'1 \set Staff.clefPosition = 0 \set Staff.middleCPosition = -4 g'1 }
