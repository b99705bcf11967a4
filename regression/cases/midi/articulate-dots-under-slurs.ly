\version "2.24.0"
\header {
  texidoc = "A dot under a slur is a portato, but not under a phrasing slur; a tie or either slur
    holds its note."
}
\include "articulate.ly"
\score {
  \articulate {
    c'4-. d'( e'-. f') | g'\( a'-. b'-! c''\) | b'-.( a')-. g'( f') |
    c'4~ c' d'-_ e'-- | R1 | \skip 2 f'2 |
  }
  \midi { }
}
