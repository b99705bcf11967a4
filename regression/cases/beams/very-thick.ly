\version "2.24.0"
\header {
  texidoc = "Even very thick beams slant no less than from one way of meeting a line to the next."
}
{
  \override Beam.beam-thickness = 1.3
  \override Beam.skip-quanting = ##t
  \override Beam.damping = 8
  f'8[ g'] a'[ g'] d''[ e''] e''[ d''] |
}
