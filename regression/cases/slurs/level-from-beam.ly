\version "2.24.0"
\header { texidoc = "A slur from a beam to a head of the same height counts as level, though its ends differ by a hair." }
{ \clef bass \time 2/4 \voiceOne bes8[( d' c' d'] bes2) }
