\version "2.24.0"
\header {
  texidoc = "A phrasing slur can be dashed in its first or its second half, and go back to its own side."
}
{
  \phrasingSlurHalfDashed c'4\( d' e' f'\) \phrasingSlurHalfSolid g'\( \slurUp a'( g') f'\)
  \slurNeutral e'2( d')
}
