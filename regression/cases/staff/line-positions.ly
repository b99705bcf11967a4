\version "2.24.0"
\header { texidoc = "Lines stand where line-positions says, and the bar line spans them all." }
\new Staff \with { \override StaffSymbol.line-positions = #'(-6 -2 0 5) } { g'2 b' d''1 }
