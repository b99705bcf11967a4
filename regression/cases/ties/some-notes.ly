\version "2.24.0"
\header { texidoc = "Only the notes that are marked, or that recur, are tied." }
{ <c'~ e' g'~>2 <c' f' g'>~ <c' a'>1 }
