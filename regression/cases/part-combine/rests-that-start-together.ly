\version "2.24.0"
\header {
  texidoc = "Of two rests of whole measures that start together, the shorter is shown. Unequal
    rests within a measure are both shown."
}
\partCombine { R1*2 R1*2 c''1 } { R1 R1*3 e'1 }
\partCombine { c''2 r4 r | c''2 r2 } { r2 r2 | e'1 }
\partCombine { c''4 d'' e''2 | r4 r r2 } { R1 | r2 r }
