\version "2.24.0"
\header { texidoc = "The inner voices of four move to opposite sides." }
<< g''2 \\ c'2 \\ d''2 \\ g'2 >>
