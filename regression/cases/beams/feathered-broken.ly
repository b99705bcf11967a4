\version "2.24.0"
\header { texidoc = "A feathered beam goes on growing, or shrinking, from one line to the next." }
\paper { ragged-right = ##t }
\relative c'' {
  \time 1/8
  \override Beam.breakable = ##t
  \override Beam.grow-direction = #RIGHT
  c32[ d e f \break g f e d]
  \override Beam.grow-direction = #LEFT
  c32[ d e f \break g f e d]
}
