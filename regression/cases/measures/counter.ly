\version "2.24.0"
\header { texidoc = "The bars of a passage are counted from 1." }
\new Staff \with { \consists Measure_counter_engraver }
{ g'1 \startMeasureCount b'1 b' b' \stopMeasureCount d''1 }
