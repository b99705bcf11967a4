\version "2.24.0"
\header { texidoc = "An ottava that is never ended goes over a last bar's rest, or over spacers." }
{ \ottava 1 c'''1 R1 }
{ g''1 \ottava 1 s1 }
