\version "2.24.0"
\header { texidoc = "Lyrics with durations need no voice." }
<<
  \new Staff { g'4 a' b' c'' | d''1 }
  \new Lyrics \lyricmode { half2 quick4 -- ly whole1 }
>>
