\version "2.24.0"
\header { texidoc = "Bars of spacers are as wide as their length asks." }
{ s1 s1 \time 2/4 s2 s2 }
