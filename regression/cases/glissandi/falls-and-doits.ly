\version "2.24.0"
\header { texidoc = "Falls curve down and doits up, and stop before a bar line." }
{ d''2\bendAfter #-4 c''4.\bendAfter #3 r8 g'1\bendAfter #-2 r }
