\version "2.24.0"
\header {
  texidoc = "Subdivided beams show the value of each place and of what is left of the beat; beamlets
    point away from the stronger place, also after an upbeat and in later beats."
}
\fixed c' {
  \time 3/4 \partial 8.. g32[ a16 b32 a g16] |
  c8[ d16 e8 f16 g8 a16 b8 a16] |
  c16[ d8 e16 f g32 a16 b32 a16 g8 f32 e16.] |
  \set subdivideBeams = ##t \set baseMoment = #(ly:make-moment 1/16) \set beatStructure = 4,4,4
  c32[ d e f g a b] r c32[ d e16 f64 g a32 b] r c64[ d e f g a b c' b a] r32 r16 |
  \set baseMoment = #(ly:make-moment 1/8) \set beatStructure = 2,2,2
  c16[ d e8] f8[ g32 a b c'] b16[ a32 g f16.] r32 |
}
