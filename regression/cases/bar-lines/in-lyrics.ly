\version "2.24.0"
\header { texidoc = "A bar line in a line of lyrics has almost no height of its own." }
<<
  \new Voice = "tune" { g'2 a' b'1 }
  \new Lyrics \with { \consists Bar_engraver } \lyricsto "tune" { Rise and shine }
>>
