\version "2.24.0"
\header {
  texidoc = "The log has the results of arithmetic on exact and inexact numbers, and numbers as they
    are read and written."
}
\include "show.ily"
#(show "division" (/ 6 1) (/ 6 4) (/ 1 0) (/ 0 5) (/ 1.0 4) (/ 3 -6) (/ -3 -6) (/ 2)
       (/ (expt 2 70) 4) (/ (expt 2 70) (expt 2 72)) (/ (expt 2 70) (- (expt 2 68))))
#(show "rounding" (floor 2.5) (floor -2.5) (ceiling 2.1) (round 2.5) (round 3.5) (truncate -2.7)
       (floor 7/2) (round 7/2) (ceiling -7/2) (truncate -7/2))
#(show "quotients" (quotient 7 2) (quotient -7 2) (quotient 7.0 2) (quotient 7 2.0) (modulo -7 2)
       (modulo 7 -2) (remainder -7 2) (modulo 7.0 2) (quotient (expt 10 20) 7)
       (modulo 7 (expt 10 20)) (floor-quotient -7 2) (gcd 12 18) (lcm 4 6))
#(show "extremes" (max 1 2.0) (max 3 2.0) (max 1.0 2) (min 1 2 0.5) (min 1 2.0) (max 1/2 1/3)
       (max 1 3 2) (min 3 1 2) (abs 1/2) (abs -1/2) (abs 0.5) (abs -3))
#(show "reading" 12345678901234567890 -12345678901234567890/10 #xff #b-101 #o17
       #xffffffffffffffffff #e1.5 #i1/4 #e#x10 -6/4 1e3 .5 -0.0 0.0
       (string->number "ff" 16) (string->number "nothing") (string->number "1/3"))
#(show "writing" 1e7 12340000.0 12345678.0 10000.0 1e21 0.001 0.0001 1.5e-7 (number->string 2.5)
       (number->string 2.0) (number->string 255 16) (number->string -5/3 2))
#(show "powers" (expt 2 -2) (expt 1/2 3) (expt 2.0 3) (expt 0 0) (sqrt 16) (sqrt 1/4) (sqrt 2.25)
       (exact->inexact 1/8) (inexact->exact 0.125) (numerator 6/4) (denominator 6/4))
