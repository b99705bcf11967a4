\version "2.24.0"
\header { texidoc = "The range of the whole piece is shown on its first line alone." }
\new Staff \with { \consists Ambitus_engraver } { g'1 \break d''1 }
