\version "2.24.0"
\header { texidoc = "An editor's accidental has brackets of its own." }
\figures { <6[+]>2 <_[-]> <7[!] 5> }
