\version "2.24.0"
\header { texidoc = "A fingering that will hold the staves apart makes a knee of the first beam; without one the stems go up." }
music = #(define-music-function (sign) (ly:music?)
  #{ \new PianoStaff <<
    \new Staff = "up" { g'16 \change Staff = "down" \voiceOne c'' s8 g''4 $sign }
    \new Staff = "down" { s2 }
  >> #})
\music -2
\music -\tweak stencil ##f -2
