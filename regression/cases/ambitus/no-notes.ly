\version "2.24.0"
\header { texidoc = "A part of rests has no range." }
\new Staff \with { \consists Ambitus_engraver } { r2 r }
