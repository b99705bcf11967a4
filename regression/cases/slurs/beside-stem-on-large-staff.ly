\version "2.24.0"
\header {
  texidoc = "On a staff with wide spaces, a slur's end stays beside the stem until it is well past
    the tip."
}
\new Staff \with { \override StaffSymbol.staff-space = #1.6 } {
  \slurUp \stemUp e'4( a' b' e') f'( b' g' f') g'( c'' b' a') d'( g' a' f')
  \slurDown \stemDown e''( b' a' e'') d''( a' c'' d'')
}
