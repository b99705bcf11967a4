\version "2.24.0"
\header {
  texidoc = "A trill beats from the note above in the key, at least twice, for as long as its line
    runs."
}
\include "articulate.ly"
\score {
  \articulate {
    \key d \major e'8\trill b'32\trill r16. r2 d''4\mordent |
    b'4\prall e'\turn g'8\startTrillSpan b' d''4\stopTrillSpan
  }
  \midi { }
}
