\version "2.24.0"
\header { texidoc = "Equal rests are printed once, and different ones for each part." }
\partCombine { e''4 r r2 | e''4 r4 r2 } { c''4 r r2 | c''4 r8 r r4 r }
