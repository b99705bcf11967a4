\version "2.24.0"
\header {
  texidoc = "A spanner whose paddings together exceed its length is not printed; the font size has
    no say in that."
}
{
  \override TextSpanner.bound-details.left.text = "a"
  \override TextSpanner.bound-details.right.text = "b"
  \override TextSpanner.font-size = #3
  \override TextSpanner.bound-details.left.padding = #2
  \override TextSpanner.bound-details.right.padding = #2
  c''2\startTextSpan d''\stopTextSpan
  c''8\startTextSpan d''\stopTextSpan r4 r2
}
