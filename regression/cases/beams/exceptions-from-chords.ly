\version "2.24.0"
\header {
  texidoc = "The sample bars of `beamExceptions' may hold chords, and a bar may have a single
beam."
}
\relative c'' {
  \set Timing.beamExceptions = \beamExceptions {
    <c e>8[ <c e> <c e>] <c e>[ <c e> <c e>] <c e>[ <c e>] |
    16[ 16 16 16 16 16 16 16 16 16 16 16 16 16 16 16] |
  }
  \repeat unfold 8 c8 | \repeat unfold 16 c16 |
}
