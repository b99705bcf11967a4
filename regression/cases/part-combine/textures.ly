\version "2.24.0"
\header { texidoc = "Two parts pass through chords, unison, separate voices and a solo of each." }
\partCombine
  \relative { g'4 a b c | d c b a | g2 b | d4 e d b | R1 }
  \relative { e'4 f g a | d c b a | e4 f g f | R1 | d4 e f g }
