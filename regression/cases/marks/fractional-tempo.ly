\version "2.26.0"
\header { texidoc = "A rate of 250/3 is shown as 83.25, and then, more finely, as 83.3." }
{ \tempo 4 = #250/3 g'1 g' \set Timing.tempoCountPrecision = #1/10 \tempo 4 = #250/3 g' }
