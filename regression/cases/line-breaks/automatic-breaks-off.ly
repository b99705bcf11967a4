\version "2.24.0"
\header { texidoc = "Between the two commands no line breaks by itself, however crowded it is." }
\paper { line-width = 90 }
{
  \repeat unfold 2 { c'4 d' e' f' } \autoBreaksOff \repeat unfold 5 { g'4 a' b' c'' }
  \autoBreaksOn \repeat unfold 3 { d''4 c'' b' a' }
}
