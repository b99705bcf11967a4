\version "2.24.0"
\header { texidoc = "With expand-limit at 1, two bars are a thick bar already." }
{ \compressEmptyMeasures \override MultiMeasureRest.expand-limit = 1 R1 R1*2 }
