\version "2.24.0"
\header {
  texidoc = "Crossed heads come in whole, half and black forms, and the stem meets a tip of the cross."
}
{ \override NoteHead.style = #'cross e'1 f'2 g'4 e''4 }
