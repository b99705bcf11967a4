\version "2.24.0"
\header { texidoc = "Grace notes are small, with their stems up." }
{ d''4 \grace e''8 d''4 \grace { f''16 e'' } d''2 }
