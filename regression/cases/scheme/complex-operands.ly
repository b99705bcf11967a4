\version "2.24.0"
\header { texidoc = "Arithmetic on a real and a complex number gives a complex one." }
\include "show.ily"
#(define z (make-rectangular 1.5 2.0))
#(show "sums" (+ z 1) (+ 1 z) (+ z z) (make-rectangular 2 0) (make-rectangular 2.5 1) (= z 1.5)
       (= z (+ z 0)) (= z (+ z 1))
       (= (make-rectangular 1.5 1) 1.5))
#(show "reals" (/ 2/3 3/5) (/ 1/2 1/3) (round 1.5) (round 0.5) (round -1.5) #e2.0 #e-3
       (- 5 (expt 2 60)))
