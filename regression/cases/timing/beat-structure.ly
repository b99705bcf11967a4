\version "2.24.0"
\header { texidoc = "Beats given with the time signature group the beams." }
{ \time 2,2,3 7/8 g'8 g' g' g' g' g' g' }
