\version "2.24.0"
\header { texidoc = "Music that names its own voice changes staves, and lyrics follow it." }
\new PianoStaff <<
  \autoChange \new Voice = "tune" { e'4 g e' g' }
  \new Lyrics \lyricsto "tune" { high low high higher }
>>
