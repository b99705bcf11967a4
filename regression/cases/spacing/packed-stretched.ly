\version "2.24.0"
\header { texidoc = "In a full line, packed notes all stretch by the same amount." }
\paper { ragged-right = ##f line-width = 110\mm indent = 0 }
\new Score \with { \override SpacingSpanner.packed-spacing = ##t }
{ g'4 a'8 b' c''2 | d''1 | e''2 c''4 a' }
