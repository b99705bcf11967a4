\version "2.24.0"
\header { texidoc = "After a line break, only the dashes go on." }
\paper { line-width = 70\mm indent = 0 }
{ g'1\cresc a' \break b' c''\ff }
