\version "2.24.0"
\header { texidoc = "Two and three dots stand in a row." }
{ a'2.. a'8 a'2... a'16 }
