\version "2.24.0"
\header { texidoc = "Text goes below unless it is directed up, and starts at its note." }
{ b'2-"dolce" b'^"espr." }
