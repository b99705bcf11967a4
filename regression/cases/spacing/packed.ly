\version "2.24.0"
\header { texidoc = "Packed spacing sets notes as close as they go." }
\new Score \with { \override SpacingSpanner.packed-spacing = ##t }
{ e'1 f'2 g'4 a' }
