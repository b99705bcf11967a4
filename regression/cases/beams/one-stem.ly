\version "2.24.0"
\header {
  texidoc = "A beam over a single note has a beamlet on each side that `stemLeftBeamCount' and
`stemRightBeamCount' leave it."
}
\relative c'' {
  c16[] r8. a32[] r8..
  \set stemLeftBeamCount = 0 c16[] r8.
  \set stemRightBeamCount = 1 f,32[] r8..
}
