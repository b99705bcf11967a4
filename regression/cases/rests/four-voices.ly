\version "2.24.0"
\header { texidoc = "The rests of the third and fourth voices stand beyond those of the first two." }
\new Staff << \new Voice { \voiceOne r2 r4 r8 r } \new Voice { \voiceTwo r2 r4 r8 r } \new Voice {
  \voiceThree r2 r4 r8 r } \new Voice { \voiceFour r2 r4 r8 r } >>
