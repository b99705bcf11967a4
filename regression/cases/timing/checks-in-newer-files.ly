\version "2.26.0"
\header {
  texidoc = "A bar check fails within a bar, and after a cadenza that has not been closed by a bar
    line. A right bar number is passed in silence."
}
{
  c'1 | \barNumberCheck #2
  \cadenzaOn d'4 e' \cadenzaOff | % expect warning: bar check failed
  f'2. | % expect warning: bar check failed
  g'4 |
}
