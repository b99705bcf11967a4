\version "2.26.0"
\header { texidoc = "The barre-thickness scales a straight barre." }
\markup \override #'(size . 1.6)
  \override #'(fret-diagram-details . ((barre-type . straight) (barre-thickness . 1.8)))
  \fret-diagram "c:5-1-2;6-x;5-2;4-4;3-4;2-3;1-2;"
