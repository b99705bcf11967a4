\version "2.24.0"
\header {
  texidoc = "A text with a wide outside-staff-horizontal-padding is lifted over another that stands
    some notes away."
}
{
  \override TextScript.outside-staff-horizontal-padding = 7
  c''4^\markup \column { a b c } c'' c''^"d" c'' | c''^"e" c'' c''2
}
