\version "2.24.0"
\header {
  texidoc = "Only a grace note that is slurred to its main note, without a stroke, falls on the
    beat."
}
\include "articulate.ly"
\score {
  \articulate {
    c'2 \grace { <d' f'>8 } e'2 \appoggiatura g'8 f'2 \acciaccatura a'8 g'2
    \appoggiatura a'8 r2 \appoggiatura b'8 c''4\trill \slashedGrace e''8 d''4
  }
  \midi { }
}
