\version "2.24.0"
\header { texidoc = "A bracket slopes with its notes, outside the staff." }
{ \tuplet 3/2 { c''4 g' c' } \tuplet 3/2 { a4 e' a' } }
