\version "2.24.0"
\header { texidoc = "Two octaves are marked 15." }
{ \ottava 2 d''''2 e''''4. \ottava 0 r8 }
