\version "2.24.0"
\header { texidoc = "A stem meets a corner of a triangular head, in either direction." }
{ \override NoteHead.style = #'triangle f'2 g'4 e''4 f''2 r }
