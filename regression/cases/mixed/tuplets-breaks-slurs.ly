\version "2.24.0"
\header {
  texidoc = "Tuplets, breaks, slurs, tremolos and tweaks meet in a few bars of random music."
}
<<
\new Staff { \clef treble
  \time 2/4 \tuplet 5/4 { a'16^([ \once \tieUp d''16] d''16 e''16) e''16 } \tuplet 3/2 { f''4 g''8\ff } \break |
  \once \slurDashed g''2:32 |
  d''2:8^(\p |
  \once \override Beam.damping = #0 a'16)\mf f'16 d'8[ d'8( d'16)] d'16 |
}
>>
% also write: musicxml
