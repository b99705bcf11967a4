\version "2.24.0"
\header {
  texidoc = "With \\voices the parts are written from top to bottom: the middle one is voice three."
}
\new Staff \voices 1,3,2 << { g''2 f'' } \\ { c''2 b' } \\ { e'2 d' } >>
