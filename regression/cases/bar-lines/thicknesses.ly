\version "2.24.0"
\header { texidoc = "The thicknesses and the gap of bar lines can be changed." }
\new Staff \with { \override BarLine.hair-thickness = 4 \override BarLine.thick-thickness = 12 \override BarLine.kern = 7 }
{ b'1 c'' \bar "|." }
