\version "2.24.0"
\header { texidoc = "A ninth is still a chord; a tenth is two voices." }
\partCombine { d''4 e'' f'' g'' } { d'4 d' d' d' }
