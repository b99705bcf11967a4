\version "2.24.0"
\header { texidoc = "A second start of a text spanner is dropped, and both starts are named." }
{
  g'2\startTextSpan % expect warning: text spanner was started here
  a'2\startTextSpan % expect warning: already have a text spanner
  b'1\stopTextSpan
}
