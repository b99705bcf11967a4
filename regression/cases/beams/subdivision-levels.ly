\version "2.26.0"
\header { texidoc = "Each gap keeps the beams of the value that starts there; a sextuplet is halved; a limit leaves only the quavers." }
\fixed c' {
  \time 3/4
  \set subdivideBeams = ##t
  c32 d e f g f e d
  \tuplet 6/4 { e16 f g a g f }
  \set beamMinimumSubdivision = #1/8
  g32 a b c' d' c' b a
}
