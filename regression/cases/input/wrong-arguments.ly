\version "2.24.0"
\header {
  texidoc = "An argument of a wrong type is reported with what was expected, by the predicate's
    name if it has one."
}
#(define (small? n) (and (number? n) (< n 5)))
named = #(define-music-function (n) (small?) #{ c'4 #})
built-in = #(define-music-function (n) (ly:pitch?) #{ c'4 #})
{
  \named 7 c'4 d' e' f' % expect error: wrong type for argument 1
  \built-in #7 c'4 d' e' f' % expect error: wrong type for argument 1
}
several = #(define-void-function (a b c) ((number? 1) (string? "b") symbol?) a)
#(several "x" 'c) % expect error: wrong type for argument 3
unnamed = #(ly:make-music-function (list ly:music? (lambda (n) #f)) identity)
{ \unnamed #7 c'1 } % expect error: wrong type for argument 1
