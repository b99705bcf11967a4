\version "2.24.0"
\header {
  texidoc = "A slur from a grace note to a note under a running beam ends at the head; one that
    leaves a long beam for a later note starts beyond the beam."
}
{
  \stemUp \slurUp
  g'8[ \grace c''8( b'8) a' g'] g'32[ g' g' g' g' g' a'( b'] c''4) |
  a'4( g'16[ a') g' g' g' g' g' g'] r4
}
