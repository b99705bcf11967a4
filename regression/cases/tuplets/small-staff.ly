\version "2.24.0"
\header {
  texidoc = "On a small staff, tuplet brackets and numbers keep their hooks, slopes and padding in proportion."
}
\new Staff \with { \magnifyStaff #5/7 } {
  \tuplet 3/2 { c'4 e' a' } \tuplet 3/2 { g''8 r e'' } \tuplet 5/4 { c''16 d'' e'' f'' g'' }
  \tuplet 3/2 { a''4 \tuplet 3/2 { f''8 r d'' } b'4 } \tuplet 3/2 { c8 c''' c } r4
}
% also write: musicxml
