\version "2.24.0"
\header {
  texidoc = "What hangs from a grob outside the staff moves with it, and counts in its outline: the
    parentheses of a text clear the high notes beside it."
}
{
  \override Parentheses.font-size = 7
  c'''8 g''8 -\parenthesize ^"a" c'''8 g'' c''2
}
