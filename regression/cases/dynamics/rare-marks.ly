\version "2.24.0"
\header { texidoc = "The rarer dynamic marks are centred on their notes like the others." }
{ c'2\ppppp c'\pppp c'\fff c'\ffff c'\fz c'\sff c'\sfp c'\sp c'1\spp }
