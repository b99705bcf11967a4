\version "2.24.0"
\header { texidoc = "A compressed rest shows the range of its counts." }
\new Staff \with { \consists Measure_counter_engraver \override MeasureCounter.count-from = 5 }
{ \compressEmptyMeasures \startMeasureCount e'1 R1*3 e'1 \stopMeasureCount }
