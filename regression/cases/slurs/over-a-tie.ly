\version "2.24.0"
\header { texidoc = "A slur that ends on a tied note keeps clear of the tie's end." }
{ d''4( e'' f''2~ | f''2) r }
