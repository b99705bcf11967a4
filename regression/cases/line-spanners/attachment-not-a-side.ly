\version "2.24.0"
\header { texidoc = "An attach-dir that is no direction counts as the middle of the note." }
{
  \override TextSpanner.bound-details.left.attach-dir = -2
  g'1\startTextSpan a'\stopTextSpan
}
