\version "2.24.0"
\header {
  texidoc = "Straight flags and mensural ones suit a staff whose lines are closer together."
}
\new Staff \with { \magnifyStaff #2/3 } \relative c' {
  \autoBeamOff
  \override Flag.stencil = #modern-straight-flag e8 f16 e'8 f16 r8
  \override Flag.stencil = #old-straight-flag e,8 f16 e'8 f16 r8
  \revert Flag.stencil
  \override Flag.style = #'mensural c,8 d e f g a b c d e f g a b c d
}
