\version "2.24.0"
\header { texidoc = "A chord gets a custos for each note." }
\paper { ragged-right = ##t }
\new Staff \with { \consists Custos_engraver } { c''1 \break <e' b' f''> }
