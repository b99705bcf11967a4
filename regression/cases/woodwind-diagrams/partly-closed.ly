\version "2.24.0"
\header { texidoc = "Holes that are a quarter, a half and three quarters closed, and a ring." }
\markup \woodwind-diagram #'flute #'((cc . (two1q three1h four3q fiveR)) (lh . ()) (rh . ()))
