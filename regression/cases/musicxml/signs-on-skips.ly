\version "2.24.0"
\header {
  texidoc = "A sign on a skip goes to a note of that moment on its staff, and a fermata at a bar
    line to that line."
}
% also write: musicxml
\new Staff <<
  \new Voice { \voiceOne c''2 d''2 | e''1 | s1 }
  % expect warning: \staccato without a note in MusicXML
  \new Voice { s2_\fermata s2\prallup | s2 s2-. | s1\fermata }
>>
