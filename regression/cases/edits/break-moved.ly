\version "2.24.0"
\header {
  texidoc = "When a break is moved, the two lines beside it are set again and the rest taken over."
}
\paper { ragged-right = ##t }
\relative {
  c''8( d e f) g2 \break
  a8 g f e d2 \break c1 % before the edit: a8 g f e d2 c1 \break
  c8( d e f) g2 \break
  a8 g f e d2
}
