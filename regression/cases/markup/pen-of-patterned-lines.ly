\version "2.24.0"
\header {
  texidoc = "A thick pen sets the dots of a line further apart. A thick squiggle swells in its
bows only."
}
{
  \textLengthOn
  c''1^\markup \override #'((thickness . 4) (off . 0.3)) \draw-dotted-line #'(8 . 0)
  c''1^\markup \override #'(thickness . 6) \draw-squiggle-line #1 #'(7 . 0) ##t
}
