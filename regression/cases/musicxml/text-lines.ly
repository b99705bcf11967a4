\version "2.24.0"
\header {
  texidoc = "A line with words is written as words and dashes, with its closing words at its end;
    one with no line, as words alone."
}
% also write: musicxml
{
  \override TextSpanner.bound-details.left.text = "rit."
  \override TextSpanner.bound-details.right.text = "a tempo"
  c''2\startTextSpan d'' | e''2 f''\stopTextSpan | c''2\cresc d'' | e''1\f |
  \override DynamicTextSpanner.style = #'none c''2\dim d''\! |
  \revert TextSpanner.bound-details.right.text
  \override TextSpanner.dash-period = #-1 c''2_\startTextSpan d''\stopTextSpan |
}
