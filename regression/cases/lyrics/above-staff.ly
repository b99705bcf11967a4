\version "2.24.0"
\header { texidoc = "Two voices on one staff have their words above and below." }
<<
  \new Staff = "both" <<
    \new Voice = "high" { \voiceOne d''2 e''4 d'' }
    \new Voice = "low" { \voiceTwo g'4 fis' g'2 }
  >>
  \new Lyrics \with { alignAboveContext = "both" } \lyricsto "high" { call the tide }
  \new Lyrics \lyricsto "low" { call it home }
>>
