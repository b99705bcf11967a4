\version "2.24.0"
\header { texidoc = "Lyrics can go over to another voice." }
<<
  \new Staff <<
    \new Voice = "a" { \voiceOne c''4 d'' e''2 }
    \new Voice = "b" { \voiceTwo e'2 g'8 f' e'4 }
  >>
  \new Lyrics \lyricsto "a" { up \set associatedVoice = "b" and down we go }
>>
