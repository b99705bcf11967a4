\version "2.24.0"
\header {
  texidoc = "A pattern of syntax-rules may repeat in its middle, nest, name its own ellipsis and
    match literals; a use that fits no pattern is a syntax error."
}
\include "show.ily"
#(define-syntax ends (syntax-rules () ((_ first middle ... last) '(last (middle ...) first))))
#(define-syntax pairs (syntax-rules () ((_ (key value ...) ...) '((value ... key) ...))))
#(define-syntax own (syntax-rules ::: () ((_ a :::) '(a ::: ...))))
#(define-syntax escaped (syntax-rules () ((_ a) '(a (... ...)))))
#(define-syntax arrow (syntax-rules (to) ((_ a to b) (- b a)) ((_ _ _ _) 'other)))
#(define-syntax-rule (noted a) "Doubles." (* 2 a))
#(define-syntax-rule (quoting a) '(a fixed #(a inner) (a . tail) #(1 2) (1 2)))
#(define-syntax-rule (literal a) #(a inner))
#(show "middle" (ends 1 2 3 4) (ends 1 2) (try (ends 1)))
#(show "nested" (pairs (a 1 2) (b) (c 3)) (pairs) (try (pairs 1)) (try (pairs (a) 1)))
#(show "ellipsis" (own 1 2) (escaped 1))
#(show "literals" (arrow 1 to 5) (arrow 1 from 5) (noted 4))
#(show "quoted names" (equal? (quoting 1) '(1 fixed #(1 inner) (1 . tail) #(1 2) (1 2)))
       (eq? 'inner (vector-ref (literal 1) 1)))
#(show "bad definitions" (try (define-syntax m (syntax-rules () ((_) 1 2))))
       (try (define-syntax m (syntax-rules ()) 1)) (try (define-syntax-rule (m) "a" 1 2))
       (try (begin (define-syntax none (syntax-rules ())) 'empty)) (try (define-syntax-rule m 1)))
