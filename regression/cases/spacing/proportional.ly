\version "2.24.0"
\header { texidoc = "In proportional spacing equal times take equal room." }
\new Score \with { proportionalNotationDuration = #(ly:make-moment 1/16) }
{ g'2 g'4 g'8 g'16 g' }
