\version "2.24.0"
\header {
  texidoc = "A bar in which only the second voice sounds keeps that voice's number; overlapping
    notes of one voice get another."
}
% also write: musicxml
\new Staff <<
  \new Voice { \voiceOne << { c''1 } { s2 e''2 } >> | s1 | d''1 }
  \new Voice { \voiceTwo s1 | s1 | f'2 s2 | e'1 }
>>
