\version "2.24.0"
\header {
  texidoc = "`max-beam-connect' limits the beams that run through a stem, from either side; the
others end as beamlets."
}
\relative c'' {
  c32[ d \once \override Stem.max-beam-connect = 1 e f g f e d]
  c32[ d e f g \once \override Stem.max-beam-connect = 2 f e d]
  \override Stem.max-beam-connect = 1 g,16[ a b c] r4
}
