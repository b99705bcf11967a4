\version "2.24.0"
\header { texidoc = "Breves and longas are written with commands, and may be dotted." }
{ \time 4/2 e'\breve \time 6/2 f'\breve. \time 8/2 g'\longa }
