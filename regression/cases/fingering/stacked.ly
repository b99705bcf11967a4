\version "2.24.0"
\header { texidoc = "Several fingerings on a note stack in the order of the input." }
{ <e' g' c''>1-1-2-5 }
