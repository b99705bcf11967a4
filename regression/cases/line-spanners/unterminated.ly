\version "2.24.0"
\header { texidoc = "A text spanner or a glissando that never ends is left out, with a warning." }
{
  c''2\startTextSpan % expect warning: unterminated text spanner
  d''\glissando % expect warning: unterminated glissando
}
