\version "2.24.0"
\header {
  texidoc = "A voice that returns takes the number that it had; overlapping notes of one voice get
    a second."
}
% also write: musicxml
\new Staff <<
  \new Voice { \voiceOne c''4 s2. | s2 d''2 | << { e''2 f''2 } { s4 g''2 s4 } >> }
  \new Voice { \voiceTwo e'2 s2 | f'2 s2 | s1 }
  \new Voice { \voiceThree s2 a'8[ s b'] s | s2 g'2 | s1 }
>>
