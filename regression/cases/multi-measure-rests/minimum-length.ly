\version "2.24.0"
\header { texidoc = "minimum-length widens the bar of a rest." }
{ R1 \override MultiMeasureRest.minimum-length = 25 R1 }
