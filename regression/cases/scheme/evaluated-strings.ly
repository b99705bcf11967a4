\version "2.24.0"
\header {
  texidoc = "eval-string gives the value of its last expression, in the module that it is given,
    and a fraction of long terms has a real value."
}
\include "show.ily"
#(define here (current-module))
#(define other (make-module))
#(module-define! other 'size 7)
#(show "strings" (eval-string " 1 (+ 1 2) ; end") (eval-string "size" other)
       (begin (eval-string "size" other) (eq? here (current-module))))
#(show "long terms" (exact->inexact (/ (+ (expt 2 80) 1) (expt 2 82)))
       (exact->inexact (/ (+ (expt 2 200) 1) (expt 2 70))) (exact->inexact (/ 3 (expt 2 200))))
