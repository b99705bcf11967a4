\version "2.24.0"
\header { texidoc = "An extender under the last single note is short, and no fault." }
<<
  \new Voice = "tune" { g'1 a' }
  \new Lyrics \lyricmode { \set associatedVoice = "tune" Sing1 O __ }
>>
