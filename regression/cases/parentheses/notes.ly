\version "2.24.0"
\header { texidoc = "Parentheses take in a note's accidental and dots." }
{ \parenthesize a'4 \parenthesize bes'4. \parenthesize r8 r4 }
