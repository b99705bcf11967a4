\version "2.24.0"
\header { texidoc = "A tuplet number that is moved along a kneed beam follows its slope." }
\paper { ragged-right = ##f line-width = 80 }
{ \override Beam.auto-knee-gap = #1 \time 1/4 \offset X-offset #5 TupletNumber \tuplet 3/2 { a8 e''' g''' } }
