\version "2.24.0"
\header {
  texidoc = "In French beaming, a stem stops at the first beam that runs through it, even the
first or last stem if its beams go on beyond it."
}
\relative c'' {
  \override Stem.french-beaming = ##t
  c16[ d e \set stemRightBeamCount = 2 f] r4
  \set stemLeftBeamCount = 2 c32[ d e f] r8
  \override Beam.breakable = ##t
  c16[ d e f | \break g f e d] c16[] r8.
  \override Beam.clip-edges = ##f
  c16[ d e f] c32[ d16 e f32] r16
}
