\version "2.24.0"
\header { texidoc = "An upbeat excuses a time signature within a bar only at its own moment." }
{
  c''2 \time 3/4 \partial 4 d''4 | e''2.
  f''4 \time 2/4 g''4 % expect warning: mid-measure time signature without \partial
  a''2
}
