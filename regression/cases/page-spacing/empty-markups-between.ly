\version "2.24.0"
\header {
  texidoc = "An empty markup takes its basic distance and no more, and
    the text after it clears the music above."
}
\paper {
  #(set-paper-size "a7")
  score-markup-spacing = #'((basic-distance . 0.4) (padding . 0.5))
  markup-markup-spacing = #'((basic-distance . 0.3) (padding . 0.8))
}
{ c1 }
\markup ""
\markup "After"
\markuplist { "one" \lower #1 "two" "three" }
