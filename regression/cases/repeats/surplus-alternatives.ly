\version "2.24.0"
\header {
  texidoc = "Endings beyond the number of passes are dropped with a warning, and with fewer the
    first is repeated."
}
{
  % expect warning: More alternatives than repeats
  \repeat unfold 2 c'4 \alternative { d' e' f' } |
  \repeat unfold 4 { g'8 \alternative { a' b' } } |
  \unfoldRepeats \repeat volta 3 { c''8 \repeat volta 2 d''16 \alternative { e''16 f''16 } } r2.. |
}
