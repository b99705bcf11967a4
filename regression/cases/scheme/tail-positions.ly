\version "2.24.0"
\header {
  texidoc = "A call in the last place of a body, of and, of or, of apply and of a clause takes no
    room, so each loop of 210,000 turns ends."
}
\include "show.ily"
#(define (twice n) (* 2 n))
#(define (down n)
   (twice n)
   (and #t (or (= n 0) (apply down (- n 1) '()))))
#(show "loop" (down 210000))
