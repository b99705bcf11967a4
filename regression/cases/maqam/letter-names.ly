\version "2.24.0"
\header { texidoc = "Quarter tones with letters as note names, in the key of saba." }
\include "hel-arabic.ly"
{ \key d \saba d'4 edb' f' gb' g' fdd' e'2 }
