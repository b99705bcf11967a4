\version "2.24.0"
\header {
  texidoc = "A modal transposition from or to a pitch that is not in the scale gives a warning and
    changes nothing."
}
scale = { c' d' e' g' a' }
{
  \modalTranspose c' f' \scale { c'4 d' e' g' } % expect warning: not in the scale
}
