\version "2.24.0"
\header { texidoc = "Diamond heads are open for halves and filled for quarters." }
{ \override NoteHead.style = #'diamond g'1 a'2 d''4 f' }
