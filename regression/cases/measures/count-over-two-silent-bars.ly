\version "2.24.0"
\header { texidoc = "A compressed rest of just two bars is counted as a range." }
\new Staff \with { \consists Measure_counter_engraver } \compressMMRests {
  \startMeasureCount g'1 R1*2 a'1 \stopMeasureCount b'1
}
