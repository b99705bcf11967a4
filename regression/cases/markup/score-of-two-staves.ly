\version "2.24.0"
\header {
  texidoc = "A score in a markup stands on the baseline with its lowest staff. Its staves and lyrics
    keep their natural distances."
}
\markup {
  Before
  \score {
    << \new Staff { c''2 g } \new Lyrics \lyricmode { la2 lo } \new Staff { \clef bass e'2 c } >>
    \layout { indent = 0 }
  }
  after
}
