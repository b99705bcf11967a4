\version "2.24.0"
\header {
  texidoc = "A dense cluster drops the dots that would stray too far from it: the second has fewer."
}
{
  \time 3/4 <d' e' f' g' a' b' c'' d''>2.
  \override Staff.DotColumn.chord-dots-limit = #0 <d' e' f' g' a' b' c'' d''>2.
}
