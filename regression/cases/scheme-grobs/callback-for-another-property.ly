\version "2.24.0"
\header {
  texidoc = "A built-in callback that serves another property gives that property's value and its
    estimate."
}
{
  \override TextScript.extra-offset = #ly:grob::stencil-width c''2^"ab"
  d''
}
