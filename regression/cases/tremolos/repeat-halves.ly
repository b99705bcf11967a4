\version "2.24.0"
\header { texidoc = "The beams of a tremolo between halves join their stems." }
{ \repeat tremolo 4 { f'16 a' } \repeat tremolo 8 { c''32 e'' } }
