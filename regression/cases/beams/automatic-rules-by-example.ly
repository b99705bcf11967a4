\version "2.24.0"
\header {
  texidoc = "Beams end where a sample says, by its shortest value, also across bars of the sample;
    half a bar of 3/4 is beamed only in 3/4; graces before a beamed note break nothing."
}
\fixed c' {
  \time 3/4 r4. c8 d e | \set Timing.beamHalfMeasure = ##f r4. c8 d e |
  \time 3/2 r2. c8 d e f g a | \time 6/8 r8 c d e f g |
  \time 4/4 c8 d \grace { g16 a } e8 f g8 a16 b \grace c'8 a16 g f8 |
  c8 d e f32 g a b c'8 b a16 g f8 |
  \set Timing.beamExceptions = \beamExceptions { 8[ 8 8] 8[ 8 8] 8[ 8] |
    8[ 16 16 16 16] 16[ 16] 16[ 16 16 16 16 16 16 16] }
  c8 d e f g a b c' | c16 d e f g a b c' b a g f e d c d |
}
