\version "2.24.0"
\header {
  texidoc = "The details turn the side from which a hole is covered, and may show a named trill key
    in grey."
}
\markup \override #'(woodwind-diagram-details . ((fill-angle . 60) (text-trill-circled . #f))) {
  \woodwind-diagram #'flute #'((cc . (one1h two1q)) (lh . ()) (rh . ()))
  \hspace #4
  \override #'(graphical . #f)
  \woodwind-diagram #'flute #'((cc . (one)) (lh . (gisT)) (rh . (d)))
}
