\version "2.24.0"
\header {
  texidoc = "With a padding of minus infinity, lyrics stand at their basic distance, whatever they
touch."
}
<<
  \new Staff { a2 b }
  \new Lyrics \with {
    \override VerticalAxisGroup.nonstaff-relatedstaff-spacing =
      #'((basic-distance . 1) (padding . -inf.0))
  } \lyricmode { through2 lines }
>>
