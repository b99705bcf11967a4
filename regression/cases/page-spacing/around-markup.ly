\version "2.24.0"
\header { texidoc = "Each space around a markup has its own setting." }
\paper {
  #(set-paper-size "a6")
  top-markup-spacing.basic-distance = 8
  markup-markup-spacing.basic-distance = 6
  markup-system-spacing.basic-distance = 12
  score-markup-spacing.basic-distance = 18
}
\markup "One"
\markup "Two"
{ g'1 }
\markup "Three"
