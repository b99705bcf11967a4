\version "2.24.0"
\header { texidoc = "A text spanner has its words on the left and dashes to its last note." }
{ \override TextSpanner.bound-details.left.text = "accel." g'2\startTextSpan a' b'
  c''\stopTextSpan }
