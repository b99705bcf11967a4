\version "2.24.0"
\header {
  texidoc = "An override that now ends sooner changes the later systems too."
}
\paper { ragged-right = ##t }
\relative {
  \override NoteHead.style = #'cross c''8( d e f) g2 \break
  \revert NoteHead.style a8 g f e d2 \break % before the edit: a8 g f e d2 \break
  c8( d e f) g2
}
