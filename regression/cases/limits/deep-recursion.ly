\version "2.24.0"
\header { texidoc = "A recursion 20,000 deep is legal: the note is labelled 20000." }
#(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
{ c'1^#(number->string (depth 20000)) }
