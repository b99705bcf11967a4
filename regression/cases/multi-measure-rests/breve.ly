\version "2.24.0"
\header { texidoc = "A bar of two whole notes has a breve rest." }
{ \time 4/2 R\breve \time 3/2 R1. }
