\version "2.24.0"
\header { texidoc = "A hairpin that ends on an empty chord after the last note reaches the last bar line." }
\layout { ragged-right = ##t }
{ a'2 g' f'1\> <>\! }
