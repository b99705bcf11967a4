\version "2.24.0"
\header { texidoc = "A rest may round up to the next longer value." }
{ \time 3/2 \override MultiMeasureRest.round-up-to-longer-rest = ##t R1. }
