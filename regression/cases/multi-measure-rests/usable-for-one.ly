\version "2.24.0"
\header { texidoc = "The usable rests limit what stands for one measure; several measures are still joined into longer rests." }
{ \compressEmptyMeasures \override MultiMeasureRest.usable-duration-logs = #'(2) \time 1/4 R4*7 R4 }
