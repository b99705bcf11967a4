\version "2.24.0"
\header {
  texidoc = "A music function takes a number with a sign, a unit or a fraction where it wants one,
    and a fingering where it wants an event."
}
number = #(define-void-function (n) (number?) (format #t "number ~s\n" n))
any = #(define-void-function (x) (scheme?) (format #t "any ~s\n" x))
path = #(define-void-function (x) (key-list?) (format #t "path ~s\n" x))
same = #(define-event-function (event) (ly:event?) event)
three = 3
\number 3 \number -3 \number -2.5 \number - 4 \number 2.5\number 2\three \number -1.5\three
\number \three \number #-1 \any 3/4 \any -7 \any 0.5
\path 1,2.x \path 3,4 \path x.y \path "x" \path #'(x y)
{ c'4\same -1 d'\same ^2 e'\same -. f'\same -"text" }
