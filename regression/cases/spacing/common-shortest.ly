\version "2.24.0"
\header { texidoc = "A few fast notes do not widen a passage of crotchets." }
{ g'4 g' g' g' | g' g' g' g' | g'32 g' g' g' g'8 g'4 g'2 }
