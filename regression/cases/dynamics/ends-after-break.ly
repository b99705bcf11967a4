\version "2.24.0"
\header { texidoc = "A hairpin that ends on the first note of a line leaves nothing on that line." }
\paper { line-width = 70\mm indent = 0 }
{ g'1\< \break g'\f }
