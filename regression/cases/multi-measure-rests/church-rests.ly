\version "2.24.0"
\header { texidoc = "Up to ten bars are shown by longa, breve and whole rests." }
{ \compressEmptyMeasures R1*2 R1*3 R1*5 R1*10 }
