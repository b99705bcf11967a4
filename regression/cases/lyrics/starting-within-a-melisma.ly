\version "2.24.0"
\header { texidoc = "Words that enter within a melisma wait for the first note after it." }
<<
  \new Voice = "tune" { g'4( a' b' c'') d''2 e'' }
  { \skip 2 \new Lyrics \lyricsto "tune" { Come in } }
>>
