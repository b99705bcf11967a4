\version "2.24.0"
\header { texidoc = "The lines end at the stated width, short of the music." }
\new Staff \with { \override StaffSymbol.width = 14 } { d'2 f' a'1 }
