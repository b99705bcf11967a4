\version "2.24.0"
\header {
  texidoc = "Removing the body of a tuplet, a transposition or a context removes the
    whole."
}
\removeWithTag #'cut <<
  \new Staff {
    c'4 \tuplet 3/2 \tag #'cut { d' e' f' } \transpose c d \tag #'cut g'
    b'4 c'' d'' |
  }
  \new Staff \with { instrumentName = "Gone" } \tag #'cut { c'1 }
>>
