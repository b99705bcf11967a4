\version "2.24.0"
\header { texidoc = "\"a2\" is printed again after chords, but not after a common rest." }
\partCombine { g'2 r | g' b' | g'1 } { g'2 r | g' g' | g'1 }
