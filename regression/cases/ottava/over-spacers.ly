\version "2.24.0"
\header { texidoc = "An ottava over nothing but spacers ends where it is switched off." }
{ g''1 \ottava 1 s1 s1 \ottava 0 g''1 a'' }
