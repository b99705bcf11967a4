\version "2.26.0"
\header {
  texidoc = "A time signature with an inexact fraction or a numerator of zero is refused, and the
    old one stays."
}
{
  \time 2/4 c''2
  \time #'(2.3 . 4) d''2 % expect warning: unsupported time signature
  \time #'(0 . 4) e''2 % expect warning: unsupported time signature
}
