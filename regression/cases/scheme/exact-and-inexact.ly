\version "2.24.0"
\header {
  texidoc = "Arithmetic stays exact while all its arguments are, rounds a half to the even side,
    and refuses to divide by an exact zero."
}
\include "show.ily"
#(show "division" (/ 6 1) (/ 6 4) (/ 1 -2) (/ -6 -4) (/ 4) (/ 1 0) (/ 1.5 0) (/ 1 0.0) (/ 4 -2))
#(show "units" (+) (*) (-) (/) (- 3) (+ 3) (* 3) (- 10 1 2) (+ 1 'a) (1+ 1/2) (1- 0.5) (1+ 1 2))
#(show "rounding" (map round '(2.5 3.5 -2.5 2.6 7/2 5/2 1.25)) (map floor '(2.5 -2.5 -7/2))
       (map ceiling '(2.5 -2.5 7/2)) (map truncate '(2.7 -2.7 -7/2)))
#(show "quotients" (quotient 7 2) (quotient -7 2) (quotient 7.0 2) (quotient 7 2.0) (modulo -7 2)
       (remainder -7 2) (modulo 7 1) (modulo 7 0) (quotient 7/2 2) (quotient 7.5 2))
#(show "of fractions" (floor-quotient 7/2 2/3) (floor-quotient -7/2 2/3) (round-quotient 7/2 1)
       (round-quotient 5/2 1) (round-quotient 13/5 1) (round-quotient -13/5 1)
       (ceiling-quotient 21/10 1) (ceiling-quotient 9/2 3/2) (ceiling-quotient 21/10 -1)
       (floor-quotient 9/2 -3/2) (round-quotient 12/5 1) (truncate-quotient -29/10 1))
#(show "extremes" (max 1 2.0) (max 3 2.0) (max 3.0 2) (min 1 2 1/2) (max 1 3 2) (abs 1/2)
       (abs -1/2))
#(show "order" (< 1 2 3) (< 1 3 2) (> 3 2 1) (> 1 1/2) (= 1 1.0 1) (= 1 1 2) (= 1/2 0.5) (< 1/2 1)
       (= 1/3 1/3) (zero? 0.0) (zero? 1) (positive? 1/2) (positive? 0) (odd? -3) (even? -3))
#(show "terms" (numerator 6/4) (denominator 6/4) (denominator 0.5) (gcd) (gcd 12 -18) (gcd 3 1)
       (lcm) (lcm 4 6) (lcm 0 3) (lcm 1 3) (lcm 3 1) (inexact->exact 0.375) (inexact->exact +inf.0))
