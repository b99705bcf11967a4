\version "2.24.0"
\header {
  texidoc = "An oboe has three octave keys, narrow keys between its holes, and a group for each
    little finger."
}
\markup \override #'(size . 0.8) {
  \woodwind-diagram #'oboe #'()
  \hspace #4
  \woodwind-diagram #'oboe #'((cc . (h two)) (lh . (II low-b)) (rh . (banana cis)))
}
