\version "2.24.0"
\header { texidoc = "The paper's size of text holds for the sign of a metre as for its figures." }
\paper { text-font-defaults.font-size = 3 }
{ b'1 \time 3/4 b'2. }
