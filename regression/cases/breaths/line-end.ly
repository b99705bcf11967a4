\version "2.24.0"
\header { texidoc = "A breath mark at a break stays on the line that ends." }
\paper { line-width = 70\mm indent = 0 }
{ a'1 \breathe \break b' }
