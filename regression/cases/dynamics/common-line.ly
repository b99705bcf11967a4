\version "2.24.0"
\header { texidoc = "Dynamics that run into one another share a line under the lowest note." }
{ c''4\p\< g' a c''\f c''1\p }
