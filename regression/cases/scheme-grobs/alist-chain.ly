\version "2.24.0"
\header {
  texidoc = "A text command is run with a grob's own properties: the clef is replaced by a large
  G."
}
#(define (letter-clef clef)
   (let ((layout (ly:grob-layout clef)))
     (interpret-markup layout
                       (ly:grob-alist-chain clef (ly:output-def-lookup layout 'text-font-defaults))
                       "G")))
\new Staff \with { \override Clef.font-size = 5 \override Clef.stencil = #letter-clef } { g'1 }
