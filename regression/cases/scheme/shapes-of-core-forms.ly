\version "2.24.0"
\header {
  texidoc = "The shortest shape of each core form gives its value, and one with a part too few or
    too many is a syntax error."
}
\include "show.ily"
#(show "quote" (try (quote a)) (try (quote)) (try (quote a b)) (try (quasiquote a b)) (try ()))
#(show "if" (try (if 1 2)) (try (if #f 2 3)) (try (if 1)) (try (if 1 2 3 4)))
#(show "lambda" (try ((lambda () 1))) (try (lambda ())) (try (lambda (1) 1)))
#(show "define" (try (let () (define a 1) a)) (try (let () (define a 1 2) a))
       (try (define)) (try (let () (define ((add a) b) (+ a b)) ((add 1) 2))))
#(show "set!" (try (let ((a 1)) (set! a 2) a)) (try (let ((a 1)) (set! a 2 3) a))
       (try (let ((a 1)) (set! a) a)))
#(show "let" (try (let () 1)) (try (let ())) (try (let ((a 1 2)) a)) (try (let ((a)) a))
       (try (let loop () 1)) (try (let loop ())) (try (let* () 1)) (try (let* ())))
#(show "names" (procedure-name (let () (define f (lambda () 1)) f))
       (procedure-documentation (lambda () "Text." 1)) (procedure-documentation (lambda () "Text."))
       (procedure-documentation (lambda () 1 2))
       (procedure-property (lambda () "Text." 1) 'other))
