\version "2.24.0"
\header {
  texidoc = "After one note is changed, its system is set again and the other two are taken over."
}
\paper { ragged-right = ##t }
\relative {
  c''8( d e f) g4-. a-> | b2\p a | \break
  a8 g f e fis4 g | % before the edit: a8 g f e d4 g |
  \tuplet 3/2 { c4 b a } g2 | \break
  f8( e d c) b4-. a-. | c1\fermata \bar "|."
}
