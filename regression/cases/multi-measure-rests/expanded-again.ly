\version "2.24.0"
\header { texidoc = "Rests are compressed only until `\\expandEmptyMeasures`." }
{ \compressEmptyMeasures R1*3 \expandEmptyMeasures R1*3 }
