\version "2.24.0"
\header {
  texidoc = "The names of a bassoon's thumb keys stand across from those of its fingers, also when
    the diagram is scaled."
}
\markup \override #'(size . 1.3) \override #'(graphical . #f)
  \woodwind-diagram #'bassoon #'((cc . (one)) (lh . (ees low-b)) (rh . (bes thumb-e)))
