\version "2.24.0"
\header { texidoc = "After a break, the broken end has its own text." }
\paper { line-width = 70\mm indent = 0 }
{ \override TextSpanner.bound-details.left.text = "rall."
  \override TextSpanner.bound-details.left-broken.text = "(rall.)"
  g'1\startTextSpan \break a' b'\stopTextSpan }
