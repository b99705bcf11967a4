\version "2.24.0"
\header {
  texidoc = "A clef that comes while a note sounds is written at its own time, and only on its own
    staff."
}
% also write: musicxml
\new PianoStaff <<
  \new Staff << { c''2 d''2 | e''1 } \\ { s4 s \skip 4 \clef alto s4 | s1 } >>
  \new Staff { \clef bass c4 \clef tenor d' e'2 | \key d \major d'1 }
>>
