\version "2.24.0"
\header { texidoc = "Shorter rests take the place of the other part's multi-measure rest." }
\partCombine { R1 | R1*2 | e''1 } { r2 r | R1 | R1 | c''1 }
