\version "2.24.0"
\header { texidoc = "A quoted variable name may hold digits and spaces." }
"motif 1" = { c'8 e' g'4 }
{ \"motif 1" \"motif 1" }
