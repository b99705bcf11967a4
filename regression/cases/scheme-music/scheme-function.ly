\version "2.24.0"
\header {
  texidoc = "A Scheme function computes the pitch for a transposition: the second bar is a fifth
  higher."
}
fifthAbove = #(define-scheme-function (pitch) (ly:pitch?)
                (ly:pitch-transpose pitch (ly:make-pitch 0 4)))
tune = { c'4 d' e'2 }
{ \tune \transpose c \fifthAbove c \tune }
