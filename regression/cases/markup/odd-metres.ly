\version "2.26.0"
\header {
  texidoc = "A fraction in a metre is stacked, or level if it is asked to be or is too large. A
    denominator becomes a note with its dots, or stays a number if no note fits."
}
\markup {
  \compound-meter #'(3/2 . 4) \compound-meter #'(1/2 . 4)
  \override #'(nested-fraction-orientation . horizontal) \compound-meter #'(7/3 . 4)
  \override #'(nested-fraction-relative-font-size . -2) \compound-meter #'(7/3 . 4)
}
\markup \override #'((denominator-style . note) (word-space . 2)) {
  \compound-meter #'(3 . 16) \compound-meter #'(2 . 32/15) \compound-meter #'(2 . 64/31)
  \compound-meter #'(3 . 5) \compound-meter #'(3 . 4.0)
}
