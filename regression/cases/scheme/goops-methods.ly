\version "2.24.0"
\header {
  texidoc = "The most specific method runs first, a method with the same specializers replaces the
    earlier, and a procedure that is made generic serves for all other arguments."
}
\include "show.ily"
#(use-modules (oop goops))
#(define-generic kind)
#(define-method (kind a) 'anything)
#(define-method (kind (a <number>)) (list 'number (next-method)))
#(define-method (kind (a <integer>)) (list 'replaced))
#(define-method (kind (a <integer>)) (list 'integer (next-method)))
#(define-method (kind (a <integer>) . more) (list 'several more))
#(define-method (kind a (b <string>)) 'second-string)
#(define-method (kind (a <symbol>) . more) 'symbol-first)
#(define-method (kind (a <symbol>) (b <symbol>)) (list 'two (next-method)))
#(show "order" (kind 1.5) (kind "a") (kind 1 2) (kind 1 "a") (kind 1.5 "a") (kind 'a 'b) (kind 'a)
       (kind) (kind 1.5 2) (length (generic-function-methods kind)))
#(define-method (twice (n <number>)) (* 2 n))
#(define-method (twice (n <integer>)) (next-method (+ n 1)))
#(define (width a) 'plain)
#(define-generic width)
#(define-method (width (a <string>)) 1)
#(show "fallback" (twice 3) (width "a") (width 1) (generic-function-name width))
#(show "classes"
       (map (lambda (v) (class-name (class-of v))) (list #t '() '(1) 'a #\a 1/2 "s" kind)))
