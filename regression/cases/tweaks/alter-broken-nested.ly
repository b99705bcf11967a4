\version "2.26.0"
\header {
  texidoc = "alterBroken reaches into a nested property, and leaves the other entries alone."
}
\paper { line-width = 50 indent = 0 }
{
  \override TextSpanner.bound-details.right.text = "end"
  \alterBroken bound-details.left.text #'("first" "second") TextSpanner
  c''2\startTextSpan d'' \break
  e''4 f'' g''\stopTextSpan
  a'4-\alterBroken details.height-limit #'(0.2 3) ~ \break
  a'1
}
