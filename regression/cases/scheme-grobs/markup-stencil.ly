\version "2.24.0"
\header { texidoc = "Note heads are replaced by a markup set in the grob's font." }
#(define (letter-head head) (grob-interpret-markup head (markup #:vcenter #:sans "x")))
{ \override NoteHead.stencil = #letter-head \omit Stem g'4 b' d''2 }
