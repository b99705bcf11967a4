\version "2.24.0"
\header {
  texidoc = "Rests of one direction are piled by their shifts, the first voice outermost, in
    whatever order the voices are written."
}
\new Staff <<
  \new Voice { \voiceThree r4 s r8 s4. }
  \new Voice { \voiceOne r2 r4 s }
  \new Voice { \voiceThree \shiftOnn r8 s4. r2 }
  \new Voice { \voiceTwo r4 s r2 }
  \new Voice { \voiceFour r8 s4. r4 s }
>>
