\version "2.24.0"
\header { texidoc = "Feathered beams fan out or close up." }
{
  \override Beam.grow-direction = #RIGHT g'32[ a' b' a' g' a' b' a']
  \override Beam.grow-direction = #LEFT g'32[ a' b' a' g' a' b' a'] r2
}
