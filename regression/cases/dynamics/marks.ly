\version "2.24.0"
\header { texidoc = "Dynamic marks are centred under their notes." }
{ g'2\ppp g'\mp g'\mf g'\ff g'\sfz g'\fp g'\rfz g'\n }
