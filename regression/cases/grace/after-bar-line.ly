\version "2.24.0"
\header { texidoc = "Grace notes at the start of a bar follow the bar line." }
{ g'1 \grace { a'16 b' } c''1 }
