\version "2.24.0"
\header {
  texidoc = "The shortest shape of each loop, condition and binding form gives its value, and a
    wrong shape is a syntax error."
}
\include "show.ily"
#(use-modules (srfi srfi-11))
#(show "do" (try (do ((i 0 (+ i 1)) (k 5)) ((= i 3) (* i k)))) (try (do () (#t 1)))
       (try (begin (do () (#t)) 'done)) (try (do ((i 0 1 2)) (#t 1))) (try (do ((i)) (#t 1))))
#(show "cond" (try (cond (#f) (3))) (try (cond (2 => -))) (try (cond ()))
       (try (cond (#f 1) (else 2))))
#(show "when" (try (when 1 2)) (try (when 1)) (try (unless #f 2)) (try (unless #f)))
#(show "values" (try (let-values (((a b) (values 1 2))) (- a b)))
       (try (let-values (((a) 1 2)) a)) (try (let*-values (((a) 1) ((b) (+ a 1))) b))
       (try (let*-values (((a) 1 2)) a)) (try (let-values () 1)) (try (let*-values () 1)))
#(define size (make-parameter 2 (lambda (n) (* 10 n))))
#(show "parameterize" (size) (try (parameterize ((size 3)) (size))) (size)
       (try (parameterize ((size 3 4)) (size))) (try (parameterize () 1)) (procedure? size)
       (catch 'out (lambda () (parameterize ((size 5)) (throw 'out))) (lambda (key) (size))))
