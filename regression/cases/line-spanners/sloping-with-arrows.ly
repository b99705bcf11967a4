\version "2.24.0"
\header {
  texidoc = "A text spanner slopes between the heights that are given to its ends, and its line
    stops short of an arrow at either end."
}
{
  \override TextSpanner.style = #'line
  \override TextSpanner.bound-details.left.Y = #-1
  \override TextSpanner.bound-details.right.Y = #2
  \override TextSpanner.bound-details.left.arrow = ##t
  c''2\startTextSpan d'' e'' f''\stopTextSpan
  \override TextSpanner.bound-details.left.Y = #3
  \override TextSpanner.bound-details.right.arrow = ##t
  f''2\startTextSpan e'' d'' c''\stopTextSpan
}
