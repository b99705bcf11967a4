\version "2.24.0"
\header { texidoc = "Clefs of chant, on a staff of four lines." }
\new Staff \with { \override StaffSymbol.line-count = 4 }
{ \clef "vaticana-do2" c'1 \clef "medicaea-fa1" f \clef "hufnagel-do3" c' }
