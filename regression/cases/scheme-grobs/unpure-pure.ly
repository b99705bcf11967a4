\version "2.24.0"
\header { texidoc = "An offset with an estimate of its own raises the rests by two spaces." }
{ \override Rest.Y-offset = #(ly:make-unpure-pure-container (lambda (rest) 2) (lambda (rest start end) 2))
  r4 e' r e' }
