\version "2.24.0"
\header {
  texidoc = "A part beyond the ids of \\voices is numbered from 1, with a warning;
    a name takes that voice."
}
\new Staff {
  % expect warning: \voices needs more ids
  \voices 2 << { c'2 c' } \\ { a''2 a'' } >> \voices 3,4 << e''2 \\ g' >> r
}
\new Staff \new Voice = "main" {
  c''2( \voices main,2 << { d''2) } \\ { g'4 f' } >>
}
