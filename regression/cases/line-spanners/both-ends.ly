\version "2.24.0"
\header { texidoc = "Texts at both ends are centred on the line, which ends in an arrow." }
{
  \override TextSpanner.bound-details.left = #'((text . "ord.") (stencil-align-dir-y . 0))
  \override TextSpanner.bound-details.right = #'((text . "pont.") (stencil-align-dir-y . 0) (arrow
  . #t))
  g'1\startTextSpan a' b'\stopTextSpan c''
}
