\version "2.24.0"
\header { texidoc = "The text can be set after the command." }
{ \ottava 1 \set Staff.ottavation = "ottava" d'''2 e''' f''' g''' }
