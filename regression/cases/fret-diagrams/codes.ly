\version "2.24.0"
\header { texidoc = "The codes of the standard form set size, strings, frets, dots and fingers." }
{ a'1^\markup \fret-diagram "s:1.5;w:4;h:5;d:0.35;p:0.5;f:2;4-2-1;3-o;2-5-4;1-3-2;" }
