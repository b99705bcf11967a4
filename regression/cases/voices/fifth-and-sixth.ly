\version "2.24.0"
\header {
  texidoc = "Each further pair of voices is shifted once more, whether it is named or counted."
}
\new Staff <<
  \new Voice { \voiceOne f''2 f''4 s } \new Voice { \voiceThree e''2 d''4 s }
  \new Voice { #(context-spec-music (make-voice-props-set 4) 'Voice) d''2 b'4 s }
  \new Voice { \voiceTwo \override NoteColumn.horizontal-shift = 1 c'2 c'4 s }
  \new Voice { \voiceFour \override NoteColumn.horizontal-shift = 0 d'2 e'4 s }
>>
\new Staff <<
  \new Voice { \voiceOne f''2 } \new Voice { \voiceThree e''2 }
  \new Voice { \voiceOne \override NoteColumn.horizontal-shift = 2 d''2 }
>>
