\version "2.24.0"
\header { texidoc = "Closed holes are black; no keys show where none is pressed." }
\markup \woodwind-diagram #'flute #'((cc . (one two three five)) (lh . ()) (rh . ()))
