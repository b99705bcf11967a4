\version "2.24.0"
\header { texidoc = "A bar's rest within an ottava does not carry it beyond its last note." }
{ \ottava 1 c'''1 R1 d'''1 \ottava 0 g''1 }
