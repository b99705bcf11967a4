\version "2.24.0"
\header { texidoc = "The notes under a slur move apart to give it its minimum length." }
{ \override Slur.minimum-length = #9 c''8( d'') e'' f'' g''2 }
