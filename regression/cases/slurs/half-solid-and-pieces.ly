\version "2.24.0"
\header {
  texidoc = "A slur or tie is solid in one half and dashed in the other, or follows a pattern of its
    own."
}
{
  \slurHalfSolid c'4( e' g' c'') \tieHalfSolid d''2~ d''
  \phrasingSlurHalfSolid c''4\( g' e' c'\)
  \once \override Slur.dash-definition = #'((0 0.3 0.2 0.5) (0.3 0.6 1 1) (0.6 1 0.7 1.5))
    e'4( g' b' e'')
}
