\version "2.24.0"
\header { texidoc = "Dots select entries of a variable: two bars that differ." }
theme.1 = { e'2 g' }
theme.coda = { c''1 }
{ \theme.1 \theme.coda }
