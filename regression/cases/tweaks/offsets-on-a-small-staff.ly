\version "2.24.0"
\header {
  texidoc = "Offsets move control points and positions by staff spaces of their own staff; magnified
    staves and voices scale texts and thicken curves, and return to their size."
}
<<
  \new Staff \with { \magnifyStaff #5/7 } {
    \offset control-points #'((1 . 0.5) (0.5 . 2) (-1 . 1) (-0.5 . 0)) Slur c''4( d'' e'' c'')
    \offset positions #'(1 . 2) Beam e'8 f' \shape #'((0.5 . -1) (0 . -2) (1 . -1) (0 . 0)) Tie g'4~
      g'2
  }
  \new Staff {
    \magnifyStaff #1.4 c''4(^\markup \column { "two lines" \line { of words } } d''~ d'' c'') |
    \magnifyStaff #1 \magnifyMusic #1.5 { e'4(_\markup \line { a b } g') } a'2^\markup \column
      { c \line { d e } }
  }
>>
