\version "2.24.0"
\header { texidoc = "Leaders fill the room between two markups, and line up on the right." }
\markup \override #'(line-width . 40) \column {
  \fill-with-pattern #1 #RIGHT . Allemande 3
  \fill-with-pattern #1 #RIGHT . Gigue 7
}
