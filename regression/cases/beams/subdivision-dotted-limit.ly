\version "2.26.0"
\header {
  texidoc = "With a `beamMaximumSubdivision' of 3/16, beams are subdivided only after whole dotted
values."
}
\relative c'' {
  \time 6/8
  \set subdivideBeams = ##t
  \set beamMaximumSubdivision = #3/16
  \repeat unfold 24 c32 |
  \set beamMaximumSubdivision = #1/16
  \repeat unfold 24 c32 |
}
