\version "2.24.0"
\header { texidoc = "A new spacing section has a shortest note of its own." }
{ g'16 g' g' g' g'4 g'2 \newSpacingSection g'4 g' g'2 }
