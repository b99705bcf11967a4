\version "2.24.0"
\header { texidoc = "Grace notes have smaller numbers." }
\new TabStaff { \grace { a16 b } c'2 \acciaccatura d'8 e'2\2 }
