\version "2.24.0"
\header {
  texidoc = "A pair of numbers needs a number on both sides, a fraction two whole ones, and a
    markup list markups alone."
}
\include "show.ily"
#(show "number pairs" (map number-pair? '((1 . 2) (a . 2) (1 . b) 1)))
#(show "fractions" (map fraction? '((1 . 2) (a . 2) (1 . b) (1/2 . 2) (-1 . 2) 1)))
#(show "indexes" (map index? '(0 3 -1 1/2)) (map scale? '(0 2/3 -1 a (2 . 3))))
#(show "markups"
       (map (lambda (value) (->bool (markup-list? value))) '(() ("a") ("a" 1) 1 ("a" . "b")))
       (map (lambda (value) (->bool (markup? value))) '("a" ("a") (1 2))))
#(show "colors" (map (lambda (value) (->bool (color? value))) '("red" (1 0 0) 1 (a b c))))
#(define circle (list 1 2 3 4))
#(set-cdr! (last-pair circle) (cdr circle))
#(show "circular" (list? circle))
