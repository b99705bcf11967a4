\version "2.24.0"
\header {
  texidoc = "Powers and roots of exact numbers are exact where they can be, also beyond 53 bits."
}
\include "show.ily"
#(show "powers" (expt 2 10) (expt 2/3 3) (expt 2 -2) (expt 3 1) (expt 2.0 3) (expt 2.5 0) (expt 0 0)
       (expt 4 1/2) (expt 2.0 1) (expt -2 3) (expt 0 2) (expt 0 1/2) (expt 1/2 0.5) (expt 0 -1))
#(show "roots" (sqrt 16) (sqrt 0) (sqrt 1) (sqrt 9/4) (sqrt 2) (sqrt 16.0) (sqrt 1/4) (sqrt 0.25)
       (sqrt 63) (sqrt 4/3) (sqrt (expt 10 40)) (sqrt 961) (exp 0.0) (exp +nan.0))
#(define big (expt 2 70))
#(show "large" (+ big 1) (- big 1) (* big 3) (/ big 4) (/ big (- big)) (quotient big 3)
       (modulo big 1000) (< big (+ big 1)) (= big (+ big 1)) (= big (* 2 (/ big 2))) (/ 6 (* big 3))
       (/ (+ big 1) 2) (= big (exact->inexact big)))
#(show "same" (eqv? 2.0 2.0) (eqv? 2.0 2) (eqv? 2 3) (eqv? 1/2 1/2) (eqv? 1/2 1/3) (eqv? 1/2 'a)
       (eqv? +nan.0 +nan.0) (eqv? +nan.0 1) (eqv? 2.0 3.0) (eq?) (eq? 1 1 1) (eq? 1 1 2))
