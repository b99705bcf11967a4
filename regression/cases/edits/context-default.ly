\version "2.24.0"
\header {
  texidoc = "A changed default of a context reaches every system."
}
\paper { ragged-right = ##t }
\layout {
  \context {
    \Voice
    \override Stem.thickness = 4 % before the edit: \override Stem.thickness = 1
  }
}
\relative { c''8( d e f) g2 \break a8 g f e d2 }
