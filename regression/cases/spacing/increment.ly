\version "2.24.0"
\header { texidoc = "A larger increment widens all durations." }
\new Score \with { \override SpacingSpanner.spacing-increment = #3 }
{ g'8 g' g'4 g'2 }
