\version "2.24.0"
\header { texidoc = "Slurs written on single notes of a chord join just those heads." }
{ <e'\=1( c''\=2(>2 <f'\=1) d''\=2)> }
