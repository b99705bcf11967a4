\version "2.24.0"
\header { texidoc = "With shorter usable values, a 2/4 bar has a half rest." }
{ \override MultiMeasureRest.usable-duration-logs = #'(0 1 2) \time 2/4 R2 \time 1/4 R4 }
