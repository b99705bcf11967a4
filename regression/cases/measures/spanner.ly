\version "2.24.0"
\header { texidoc = "A bracket with a text spans whole bars." }
\new Staff \with { \consists Measure_spanner_engraver }
{ a'1 \tweak text "vamp" \startMeasureSpanner c''1 e'' \stopMeasureSpanner a'1 }
