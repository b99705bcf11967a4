\version "2.24.0"
\header {
  texidoc = "The dots of the top voice stand beyond the stems of the inner voices that point the
    same way."
}
\new Staff <<
  \new Voice { \voiceOne e''4. s8 c''4. s8 e''4. s8 e''4 s }
  \new Voice { \voiceThree a'4 s f'8 s4. c''4 s c''4. s8 }
  \new Voice { \voiceThree \shiftOnn s1 f'4 s a'4 s }
>>
