\version "2.24.0"
\header { texidoc = "The line of a range lies between its heads, whatever its own Y-offset." }
\new Staff \with { \consists Ambitus_engraver \override AmbitusLine.Y-offset = 0.8 } { d'2 g'' }
