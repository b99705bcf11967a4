\version "2.24.0"
\header { texidoc = "A staff with smaller spaces has shorter bar lines and a closer key." }
\new Staff \with { fontSize = -3 \override StaffSymbol.staff-space = #(magstep -3) }
{ \key e \major gis'2 b' e''1 }
