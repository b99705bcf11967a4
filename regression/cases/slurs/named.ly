\version "2.24.0"
\header { texidoc = "Named slurs overlap without ending each other." }
{ c''4\=1( d''\=2_( e''\=1) f''\=2) }
