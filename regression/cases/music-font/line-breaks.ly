\version "2.24.0"
\header {
  texidoc = "In the default font, the lines break at the same bars as in LilyPond."
}
\repeat unfold 12 { \repeat unfold 4 { c''16 e'' d'' f'' } }
