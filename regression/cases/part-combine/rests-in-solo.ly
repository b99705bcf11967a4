\version "2.24.0"
\header {
  texidoc = "A soloist's rests belong to the solo, and \"Solo\" is not repeated after them."
}
\partCombine { g'4 r b' r | r2 d'' | R1 | c''1 } { R1*4 }
