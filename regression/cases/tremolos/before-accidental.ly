\version "2.24.0"
\header { texidoc = "The beams of a whole-note tremolo stop before the accidental of its second note." }
{ \repeat tremolo 8 { g'16 bes' } \repeat tremolo 16 { e''32 <d'' fis''> } }
