\version "2.24.0"
\header {
  texidoc = "The letters of bar numbers in alternatives start afresh in each repeat, and an ending
    for two passes takes two letters."
}
\layout {
  \context {
    \Score
    alternativeNumberingStyle = #'numbers-with-letters
    \override BarNumber.break-visibility = #all-visible
  }
}
{
  \repeat volta 3 { c''1 \alternative { \volta 1,2 { d''1 } \volta 3 { e''1 } } }
  \repeat volta 2 { f''1 \alternative { \volta 1 { g''1 } \volta 2 { a''1 } } }
}
