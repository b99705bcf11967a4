\version "2.24.0"
\header { texidoc = "Of two gaps that are as wide, a kneed beam takes the lower." }
{ \override Beam.auto-knee-gap = #2 a8[ d'''' f''] r r2 }
