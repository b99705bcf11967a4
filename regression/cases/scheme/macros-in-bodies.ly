\version "2.24.0"
\header {
  texidoc = "A macro defined in a body can make definitions there, and the names that a macro
    brings in stay apart from the user's."
}
\include "show.ily"
#(define (doubled x)
   (define-syntax twice (syntax-rules () ((_ name value) (define name (* 2 value)))))
   (define (later) y)
   (twice y x)
   (later))
#(define (tripled x)
   (define-macro (thrice name value) `(define ,name (* 3 ,value)))
   (define (later) y)
   (thrice y x)
   (later))
#(define-syntax-rule (counter next) (begin (define total 10)
                                           (define (next) (set! total (+ total 1)) total)))
#(counter tick)
#(define-syntax-rule (either a b) (let ((value a)) (if value value b)))
#(define (outer a)
   (define-syntax-rule (with-own b) (begin (define own b) (set! a (+ a own))))
   (with-own 5)
   a)
#(show "bodies" (doubled 4) (tripled 4) (outer 1) (defined? 'twice))
#(show "hygiene" (tick) (tick) (let ((value 3)) (either #f value)))
