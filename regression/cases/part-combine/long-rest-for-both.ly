\version "2.24.0"
\header { texidoc = "A rest that stands for both parts does so until it ends." }
\partCombine { R1 R1 c''1 } { r\breve e'1 }
\partCombine { r\breve c''1 } { R1 r2 r e'1 }
\partCombine { r2 r1 r2 c''1 } { R1 R1 e'1 }
