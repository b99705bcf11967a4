\version "2.24.0"
\header { texidoc = "Lyrics can follow a voice that is not printed." }
tune = { g'4 a' b'2 }
<<
  \new Staff << \partCombine \tune { e'2 g' } \new NullVoice = "words" \tune >>
  \new Lyrics \lyricsto "words" { home at last }
>>
