\version "2.24.0"
\header { texidoc = "A bracket covers the rests at its ends." }
{ \tuplet 3/2 { r8 a' b' } \tuplet 3/2 { d''8 c'' r } \tuplet 3/2 { r4 r r } }
