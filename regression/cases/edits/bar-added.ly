\version "2.24.0"
\header {
  texidoc = "When a bar is put in, the later systems take their new bar numbers."
}
\paper { ragged-right = ##t }
\relative {
  c''8( d e f) g2 \break
  a1 g1 \break % before the edit: g1 \break
  a8 g f e d2 \break
  c8( d e f) g2
}
