\version "2.24.0"
\header {
  texidoc = "A name of Guile's or LilyPond's that Burin lacks is reported as not supported, as is
    such a module; an error's place is the innermost call, also after other calls have returned."
}
#system % expect error: not supported
#(use-modules (ice-9 popen)) % expect warning: not supported
#(define (fine) (list 1))
#(begin
   (vector-ref ; % expect error: Wrong type
    (map (lambda (n)
           (fine))
         '(1))
    0))
% expect error: Unbound variable
#(list
  (fine)
  absent)
#(list 1
       (sort (list 1 2) ; % expect error: Wrong number of arguments
             (lambda (a) a)))
#absent % expect error: Unbound variable
