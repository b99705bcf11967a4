\version "2.24.0"
\header { texidoc = "The ties of a cluster keep their order and do not touch." }
{ <d' e' f' g' a'>1~ q }
