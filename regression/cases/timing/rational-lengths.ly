\version "2.26.0"
\header { texidoc = "Lengths are numbers: beams of three, two and three quavers, then a short bar of two beats." }
\fixed c' {
  \set Timing.beamExceptions = #'()
  \set Timing.beatBase = #1/8
  \set Timing.beatStructure = 3,2,3
  c8 d e f g a b c' |
  \set Timing.measureLength = #1/2
  d'2 |
}
