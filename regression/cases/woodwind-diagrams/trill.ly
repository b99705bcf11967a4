\version "2.24.0"
\header { texidoc = "The trilled hole is grey." }
\markup \woodwind-diagram #'oboe #'((cc . (one two threeT)) (lh . ()) (rh . ()))
