\version "2.24.0"
\header {
  texidoc = "Syllables with short values of their own do not widen the spacing of the notes."
}
<< \new Staff { g'2 a' b'1 } \new Lyrics \lyricmode { a16 \skip 4.. o32 \skip 4... e1 } >>
