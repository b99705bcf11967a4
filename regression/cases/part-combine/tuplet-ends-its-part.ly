\version "2.24.0"
\header { texidoc = "A tuplet that ends its part stops there, though the other part goes on in the same voice." }
\partCombine { r2 e''4 f'' } { g'4 \tuplet 3/2 { f'8 g' r } }
