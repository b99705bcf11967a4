\version "2.26.0"
\header {
  texidoc = "Engravers of optional material print no bracket, and sleep, while nothing asks for
    one."
}
\layout {
  \context { \name Silent \type Engraver_group \consists Optional_material_bracket_engraver }
  \context { \Staff \accepts Silent }
}
silence = \new Silent { \repeat unfold 16 s8 }
\new Staff << { g'1 a' } #@(map (lambda (i) (ly:music-deep-copy silence)) (iota 40)) >>
