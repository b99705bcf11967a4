\version "2.24.0"
\header {
  texidoc = "Padding is kept between the low note of one system and the high note of the next."
}
\paper {
  #(set-paper-size "a6")
  system-system-spacing.padding = 5
}
{ c1 \break c''''1 }
