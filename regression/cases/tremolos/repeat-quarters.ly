\version "2.24.0"
\header { texidoc = "The beams of a tremolo between quarters stop short of the stems." }
{ \repeat tremolo 2 { f'16 a' } \repeat tremolo 4 { c''32 e'' } r2 }
