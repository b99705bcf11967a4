\version "2.24.0"
\header { texidoc = "A key that few instruments have is drawn when it is pressed." }
\markup \override #'(size . 0.8) {
  \woodwind-diagram #'piccolo #'((cc . (one)) (lh . ()) (rh . (x)))
  \hspace #4
  \woodwind-diagram #'baritone-saxophone #'((cc . (one)) (lh . (low-a)) (rh . ()))
}
