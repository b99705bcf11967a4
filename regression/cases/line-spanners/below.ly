\version "2.24.0"
\header { texidoc = "A text spanner goes below on request, outside the dynamics." }
{ \textSpannerDown g'2\f\startTextSpan a b' c''\stopTextSpan }
