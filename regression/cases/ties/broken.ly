\version "2.24.0"
\header { texidoc = "A broken tie goes to the bar line, and starts again after the clef." }
{ r2 a'~ \break a'1 }
