\version "2.24.0"
\header { texidoc = "Triplet eighths are beamed by the beat." }
{ \tuplet 3/2 4 { g'8 a' b' c'' b' a' } g'2 }
