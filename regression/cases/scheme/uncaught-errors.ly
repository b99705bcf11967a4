\version "2.24.0"
\header {
  texidoc = "An error that is not caught is reported at the call that failed, even within a macro,
    with a long value cut short; the file is read on."
}
#(define-syntax-rule (head-of items) (car items))
#(define (inner)
   (head-of "text")) % expect error: Wrong type argument in position 1
#(inner)
#(vector-ref (iota 100) 0) % expect error: Wrong type argument in position 1
#(map + '(1) '(2) 3) % expect error: Wrong type argument in position 4
#(scm-error 'own "here" "~a of ~s" '(2 "parts") #f) % expect error: 2 of "parts"
#(throw 'own "here" "~a" '(2)) % expect error: Throw to key `own'
#(throw 'own 1 2 3 4) % expect error: Throw to key `own'
#(format #f "~(~{") % expect error: is not closed
#(begin 1
   (use-modules (absent module))) % expect error: no code for module
#(make-bold-markup 1) % expect error: Wrong type argument in position 1
#(ly:make-duration 40) % expect error: Argument out of range
#(define saved (call/cc identity))
#(saved 1) % expect error: a continuation can only escape
#(use-modules (oop goops))
#(define-method (only (n <integer>)) (next-method)) % expect error: No next method
#(only 1)
#(only "a") % expect error: No applicable method
