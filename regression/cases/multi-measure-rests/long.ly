\version "2.24.0"
\header { texidoc = "Longer rests are a thick bar, wider for more measures." }
{ \compressEmptyMeasures R1*11 R1*120 }
