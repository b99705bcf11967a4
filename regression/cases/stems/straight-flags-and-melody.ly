\version "2.24.0"
\header {
  texidoc = "Straight flags point both ways; a middle note follows its neighbours until a rest; a
    stem meets the widest head of a mixed chord."
}
\new Staff \new Voice \with { \consists Melody_engraver } {
  \autoBeamOff \override Stem.neutral-direction = #'()
  b'4 c'' b' d'' | a' b' r b' | g' b' a' r | a' b' g' b' |
  \override Flag.stencil = #modern-straight-flag e'8 e''16 e'32 e'' \override Flag.stencil =
    #old-straight-flag e'16 e''8.
  <e' \tweak font-size 4 g'>4 <\tweak font-size 4 d'' f''>4 |
    <\tweak style #'triangle e' \tweak style #'slash b'>2 s
}
