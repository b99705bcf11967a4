\version "2.24.0"
\header {
  texidoc = "Scripts outside a slur follow its height also where it is shaped to stand almost
    upright: in the middle of an S, and at its ends."
}
\layout { \context { \Voice \override Script.avoid-slur = #'outside } }
{
  \override Slur.control-points = #'((0.5 . 2) (17 . 3) (-4 . 8) (13 . 7))
  c''8->( c''-> c''-> c''-> c''-> c''->) r4
}
