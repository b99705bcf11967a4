\version "2.24.0"
\header { texidoc = "A time signature within a bar is reported, unless \\partial goes with it." }
{
  g'2 \time 3/4 \partial 4 a'4 | b'2.
  c''4
  \time 2/4 % expect warning: mid-measure time signature
  d''4 e''2
}
