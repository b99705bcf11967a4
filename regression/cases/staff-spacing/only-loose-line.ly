\version "2.24.0"
\header { texidoc = "A system with no staff at all is placed by its first line." }
\new Dynamics { s2\p s2\f \bar "" \break s2\mf s2\pp }
