\version "2.24.0"
\header { texidoc = "Lyrics for a voice that does not exist give a warning." }
<<
  \new Voice = "alto" { e'1 }
  \new Lyrics \lyricsto "tenor" { who } % expect warning: cannot find context
>>
