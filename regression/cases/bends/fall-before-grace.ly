\version "2.24.0"
\header { texidoc = "A fall ends before the grace notes of the next note." }
{ d''2\bendAfter #-4 \grace { e'16 f' } g'2 }
