\version "2.24.0"
\header { texidoc = "Rests and skips carry text too." }
{ r2^"wait" s^"breathe" c''1 }
