\version "2.24.0"
\header {
  texidoc = "A grace setting that is changed before a staff has a voice holds for each of its
voices."
}
\new Staff {
  $(add-grace-property 'Voice 'NoteHead 'style 'diamond)
  \new Voice { \grace b'8 a'2 }
  \new Voice { \grace e''8 d''2 }
}
