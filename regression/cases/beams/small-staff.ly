\version "2.24.0"
\header {
  texidoc = "On a small staff, beams, their gaps, knees and the rests under them keep their proportions."
}
\new Staff \with { \magnifyStaff #5/7 } {
  c'8 e' g'16 a' b' c'' a''32 g'' f'' e'' d''8 c8[ c'''] \stemDown g'16[ r a' r] \stemUp d''16[ r
  r e''] c''32[ r f'' r g'' r c''16]
}
