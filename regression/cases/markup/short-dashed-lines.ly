\version "2.24.0"
\header {
  texidoc = "A dashed line that has room for just one gap gets it, one that is shorter than a dash
    is solid, and so is one without gaps."
}
\markup \override #'(thickness . 2) \column {
  \override #'((on . 2) (off . 3)) \draw-dashed-line #'(6 . 0)
  \override #'((on . 2) (off . 3)) \draw-dashed-line #'(1.5 . 0)
  \override #'((on . 2) (off . 0) (full-length . #f)) \draw-dashed-line #'(9 . 1)
  \override #'((on . 2) (off . 1) (phase . 1.5) (full-length . #f)) \draw-dashed-line #'(14 . 2)
  \override #'(off . 2) \draw-dotted-line #'(2.5 . 0)
}
