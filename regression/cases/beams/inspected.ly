\version "2.24.0"
\header { texidoc = "With inspect-quants, a beam takes the nearest clean place and shows its cost. An annotation stands on the side of the stems." }
\paper { ragged-right = ##f }
{
  \once \override Beam.inspect-quants = #'(1.1 . 1.7) c'8[ e'] s2.
  \once \override Beam.annotation = "below" a''8[ f''] s2.
}
