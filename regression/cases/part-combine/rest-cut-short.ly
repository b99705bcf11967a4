\version "2.24.0"
\header { texidoc = "A part's rest of several measures ends where the other part starts a solo." }
\partCombine { R1*3 c''1 } { s1 e'2 f' g'1 e'1 }
