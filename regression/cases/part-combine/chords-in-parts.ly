\version "2.24.0"
\header {
  texidoc = "Parts that have chords of their own are joined only when the chords are equal."
}
\partCombine { <g' b'>2 <g' c''> <a' c''>1 } { e'2 <g' c''> <d' f'>1 }
