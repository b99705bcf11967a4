\version "2.24.0"
\header { texidoc = "Without graphics, keys are named beside the holes." }
\markup \override #'(graphical . #f)
  \woodwind-diagram #'saxophone #'((cc . (one two three)) (lh . (gis)) (rh . (bes)))
