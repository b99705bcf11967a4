\version "2.24.0"
\header {
  texidoc = "On a small staff, repeat dots sit in their spaces, and percent signs and slashes shrink."
}
\new Staff \with { \magnifyStaff #5/7 } {
  \repeat volta 2 { \repeat percent 2 { c'16 d' e' f' } g'2 } \repeat percent 2 { a'1 } \repeat
  percent 2 { b'1 c'' } \bar "!" d''1 \bar "|."
}
