\version "2.24.0"
\header {
  texidoc = "With `inspect-quants', each end of a beam takes the place nearest to its own number."
}
{
  \override Beam.damping = 0
  \override Beam.auto-knee-gap = ##f
  \override Beam.inspect-quants = #'(-1 . 5)
  \stemUp g8[ f'']
}
