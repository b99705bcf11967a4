\version "2.24.0"
\header { texidoc = "With uniform stretching, notes take no account of their symbols." }
\new Score \with { \override SpacingSpanner.uniform-stretching = ##t }
{ g'8 aes' b' cis'' d''2 }
