\version "2.24.0"
\header { texidoc = "Words stay with their voice when a second one of the same name is made." }
<<
  \new Staff { \skip 1 \new Voice = "tune" { c''4 d'' e'' f'' } }
  \new Staff \new Voice = "tune" { g'2 a' b' c'' }
  \new Lyrics \lyricsto "tune" { Stay here with me }
>>
