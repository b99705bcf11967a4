\version "2.24.0"
\header { texidoc = "The beams of a tremolo between whole notes float between the heads." }
{ \repeat tremolo 8 { f'16 a' } }
