\version "2.24.0"
\header {
  texidoc = "The top half of a bassoon moves up to make room for its C sharp key, and the line
    between the hands reaches out to its low keys."
}
\markup \override #'(size . 0.7) {
  \woodwind-diagram #'bassoon #'((cc . (one sixR)) (lh . (low-b)) (rh . (cis)))
  \hspace #4
  \woodwind-diagram #'bassoon #'((cc . (two)) (lh . (ees)) (rh . (f)))
}
