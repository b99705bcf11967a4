\version "2.24.0"
\header { texidoc = "The instruction says how often to go back." }
{ b'1 \repeat segno 4 { d''1 g'' } }
