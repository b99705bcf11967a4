\version "2.24.0"
\header {
  texidoc = "A written rest is shown for both parts, though it outlasts the other's bar's rest."
}
\partCombine { R1 s1 c''1 } { r\breve e'1 }
\partCombine { R1 r2 c''2 } { r1. e'2 }
