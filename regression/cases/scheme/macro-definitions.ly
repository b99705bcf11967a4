\version "2.24.0"
\header {
  texidoc = "A macro may define a variable of its own at the top; a vector that it quotes holds
    plain symbols."
}
\include "show.ily"
#(define-syntax-rule (with-count name) (begin (define count 5) (define (name) count)))
#(with-count five)
#(define-syntax-rule (names) '#(one two))
#(define-syntax-rule (quoted a) (quote a))
#(define-syntax-rule (inner) (quoted #(one)))
#(show "macros" (five) (eq? 'two (vector-ref (names) 1)) (eq? 'one (vector-ref (inner) 0)))
#(define-syntax zip2 (syntax-rules () ((_ (a ...) (b ...)) '((a b) ...))))
#(show "together" (zip2 (1 2) (3 4)))
#(define (effect) (display "first "))
#(define (both) (effect) (effect) 'last)
#(show "sequence" (both))
#(define* (bare #:optional (a 1) b) (list a b))
#(show "match" (bare) (try (match 1 (_ 2))))
