\version "2.24.0"
\header { texidoc = "Without compression, each bar has its own rest." }
{ g'1 R1*3 a'1 }
