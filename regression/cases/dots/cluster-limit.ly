\version "2.24.0"
\header { texidoc = "A dense cluster drops the dots that would stray too far from it." }
{
  \time 3/4 <e' f' g' a' b' c''>2.
  \override Staff.DotColumn.chord-dots-limit = #1 <e' f' g' a' b' c''>2.
}
