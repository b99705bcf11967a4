\version "2.24.0"
\header { texidoc = "All the keys of a bassoon's thumb are shown when one of them is pressed." }
\markup \override #'(size . 0.7) {
  \woodwind-diagram #'bassoon #'((cc . ()) (lh . (w)) (rh . ())) \hspace #4
  \woodwind-diagram #'bassoon #'((cc . ()) (lh . ()) (rh . (thumb-e)))
}
