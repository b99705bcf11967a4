\version "2.24.0"
\header { texidoc = "A dot moves right where an upward flag is in its way." }
{ \autoBeamOff g'8. r16 f'8. r16 e''8. r16 g'16. r32 r8 }
