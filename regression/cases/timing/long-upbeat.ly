\version "2.24.0"
\header { texidoc = "Within a piece, an upbeat of five beats in 3/4 has no bar line inside it." }
\layout { ragged-right = ##t }
{ \time 3/4 g'2. | \partial 4*5 a'4 b' c'' b' a' | g'2. }
