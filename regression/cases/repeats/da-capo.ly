\version "2.24.0"
\header { texidoc = "A segno repeat from the start ends with D.C., and has no sign." }
{ \repeat segno 2 { f'1 a' } }
