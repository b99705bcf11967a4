\version "2.24.0"
\header { texidoc = "A tuplet that ends with the quote keeps its bracket." }
\addQuote "oboe" { c''2 \tuplet 3/2 { d''4 e'' f'' } g''1 }
\new Voice { \quoteDuring "oboe" s1 b'1 }
