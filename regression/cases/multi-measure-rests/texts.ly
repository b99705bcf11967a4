\version "2.24.0"
\header { texidoc = "Texts are centred over and under the rest, outside its number." }
{ \compressEmptyMeasures R1*4^"G.P."_"tacet" c''1 }
