\version "2.24.0"
\header { texidoc = "The number of a kneed tuplet goes on past the accidentals that it would come near." }
{ \override Beam.auto-knee-gap = #1 \tuplet 3/2 4 { c'''8 gis ais'' g gis <fis'' ais'' cis'''> } r2 }
