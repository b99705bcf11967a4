\version "2.24.0"
\header {
  texidoc = "Lyrics named after a voice are aligned on its notes only if searchForVoice is set."
}
<<
  \new Voice = "tune" { g'2( a') b'1 }
  \new Lyrics = "tune-1" \lyricmode { Morning1 light }
  \new Lyrics = "tune-2" \with { searchForVoice = ##t } \lyricmode { Morning1 light }
>>
