\version "2.24.0"
\header {
  texidoc = "A swung step is moved by a note of whole steps that ends there; shorter notes, and
    those of tuplets, share out their step."
}
\include "swing.ly"
\score {
  \tripletFeel 8 {
    c'8 d'16 e' f'8 \tuplet 3/2 { g'16 a' b' } \tuplet 3/2 { c''16 b' a' } g'8 f'4 |
    c'8 \tuplet 3/2 { d'8 e' f' } \grace f'16 g'8 << { a'8 b' } { f'8 g' } >> c''8 d''8 |
  }
  \midi { }
}
