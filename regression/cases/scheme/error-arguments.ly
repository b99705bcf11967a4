\version "2.24.0"
\header {
  texidoc = "A caught error has four arguments, of which the second and third make its message; a
    wrong form is a syntax error that can be caught."
}
\include "show.ily"
#(define (details thunk) (catch #t thunk (lambda (key . all) all)))
#(define (parts thunk)
   (let ((all (details thunk)))
     (list (length all) (first all) (apply format #f (second all) (third all)) (fourth all))))
#(show "error" (parts (lambda () (error "no" 'such "part"))))
#(show "unbound" (length (details (lambda () absent))) (last (details (lambda () absent))))
#(show "forms" (try (use-modules ((ice-9 q) #:prefix))) (try (set! if 1))
       (try (set! when 1)) (try when))
#(define saved #f)
#(show "escape" (call/cc (lambda (k) (set! saved k) 1)) (+ 1 (call/cc (lambda (k) (k 2) 5))))
#(define level (make-parameter 1))
#(show "parameter" (begin (level 2) (level)) (every odd? '()) (every odd? '(1)) (any odd? '()))
#(define other (make-module))
#(define here (current-module))
#(show "eval" (eval 1 other) (begin (eval 1 other) (eq? here (current-module))))
