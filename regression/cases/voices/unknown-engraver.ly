\version "2.24.0"
\header { texidoc = "An engraver that does not exist gives a warning at the place that names it." }
\new Staff \with {
  \consists Ambitos_engraver % expect warning: Ambitos_engraver
} { c'1 }
