\version "2.24.0"
\header { texidoc = "A name of two lines is centred on its staff." }
\new Staff \with { instrumentName = \markup \center-column { "Horn" "in F" } } { e'1 }
