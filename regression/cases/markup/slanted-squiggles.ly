\version "2.24.0"
\header {
  texidoc = "A squiggle runs in any direction, in as many bows as fit. One more is added if it is to
    end on the side on which it starts. Of its orientation only the sign counts."
}
\markup {
  \draw-squiggle-line #0.8 #'(7 . 4) ##t
  \draw-squiggle-line #0.8 #'(7 . 4) ##f
  \draw-squiggle-line #1.5 #'(5 . -3) ##t
  \draw-squiggle-line #1.5 #'(5 . -3) ##f
  \draw-squiggle-line #3 #'(4 . 0) ##t
  \draw-squiggle-line #0.25 #'(0.8 . 0) ##t
  \override #'((orientation . -2) (height . 0.4)) \draw-squiggle-line #2 #'(9 . 0) ##f
}
