\version "2.24.0"
\header { texidoc = "With restNumberThreshold at 0, a single bar is numbered too." }
{ \set restNumberThreshold = 0 R1 e'1 }
