\version "2.24.0"
\header { texidoc = "Figures of unequal width are centred on each other." }
{ \time 12/8 e''1. \time 3/16 d''8. \time 21/32 c''2~ 8~ 32 }
