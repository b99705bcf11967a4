\version "2.24.0"
\header {
  texidoc = "Parentheses take their weight from size, thickness and line-thickness together, and
    their curve from width and angularity."
}
word = \markup \column { two lines }
\markup {
  \override #'((size . 2) (thickness . 3)) \parenthesize \word
  \override #'((size . 0.7) (thickness . 5) (line-thickness . 0.2)) \parenthesize \word
  \override #'((width . 0.9) (angularity . 1.2) (thickness . 2)) \parenthesize \word
  \override #'((padding . 1.5) (size . 3)) \parenthesize \word
}
