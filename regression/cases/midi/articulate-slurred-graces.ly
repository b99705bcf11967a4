\version "2.24.0"
\header {
  texidoc = "A grace chord with a slur of its own is played before the beat, also while the playing
    is late."
}
\include "articulate.ly"
\score {
  \articulate {
    c'2 \grace { <d' f'>8( } e'2) c'8 d' e' f'32 \grace { g'4 a' } b'32 r16 c''2
    \appoggiatura d''8 c''2
  }
  \midi { }
}
