\version "2.24.0"
\header { texidoc = "A manual beam may cross a bar line." }
{ \time 2/4 r4 r8 g'[ a' b'] r4 }
