\version "2.24.0"
\header { texidoc = "With extroversion, the pen runs inside or outside the points." }
\markup \override #'((filled . #f) (thickness . 5)) {
  \override #'(extroversion . -1) \polygon #'((0 . 0) (5 . 0) (1 . 4))
  \override #'(extroversion . 1) \polygon #'((0 . 0) (5 . 0) (1 . 4))
}
