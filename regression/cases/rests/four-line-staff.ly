\version "2.24.0"
\header { texidoc = "Block rests find a line on a staff whose middle is a space." }
\new Staff \with { \override StaffSymbol.line-count = #4 } { r1 r2 r4 r }
