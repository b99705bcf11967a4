\version "2.24.0"
\header { texidoc = "Articulations written by name stand where their short forms do." }
{ c''4\marcato c''\portato c''\staccatissimo c''\staccato e'\tenuto e'\stopped e'\espressivo e'\halfopen c''\ltoe c''\rheel c''2\signumcongruentiae }
