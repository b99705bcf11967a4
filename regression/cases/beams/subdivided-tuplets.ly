\version "2.26.0"
\header {
  texidoc = "Subdivisions follow tuplets, also nested ones and those of five; with
    respectIncompleteBeams a beam that stops short shows what is left."
}
\fixed c' {
  \time 3/4 \set subdivideBeams = ##t
  \tuplet 3/2 { c32 d e f g a b a g f e d }
  \tuplet 5/4 { c32 d e f g a b a g f }
  \tuplet 3/2 { c16 d \tuplet 3/2 { e32 f g a g f } e16 d } |
  c32[ d e f g a b] r c32[ d e16 f64 g a32 b] r c16[ d32 e f8] |
  \set respectIncompleteBeams = ##t
  c32[ d e f g a b] r c32[ d e f g] r16. c64[ d e f g a b c' b a] r32 r16 |
  \set beamMaximumSubdivision = #1/16
  c64 d e f g a b c' b a g f e d c d \tuplet 12/8 { c32 d e f g a b a g f e d } c16. d32 e32 f16. |
}
