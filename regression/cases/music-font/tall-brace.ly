\version "2.24.0"
\header {
  texidoc = "In the default font, a brace over five staves is as slender as LilyPond draws it."
}
\new GrandStaff << \new Staff c'1 \new Staff c'1 \new Staff c'1 \new Staff c'1 \new Staff c'1 >>
