\version "2.24.0"
\header { texidoc = "Names of keys stand in a row at the foot of each hand, in the order of the instrument. The spare key of a piccolo is not drawn unless pressed." }
{
  \textLengthOn
  c''1^\markup \override #'(graphical . #f)
    \woodwind-diagram #'flute #'((cc . (two)) (lh . (gis b)) (rh . (ees d)))
  c''1^\markup \woodwind-diagram #'piccolo #'((cc . (two)) (lh . ()) (rh . (ees)))
}
