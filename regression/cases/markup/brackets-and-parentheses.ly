\version "2.24.0"
\header { texidoc = "Brackets and parentheses grow with what they enclose." }
\markup { \bracket \column { a b } \hbracket tacet \parenthesize \column { a b c } }
