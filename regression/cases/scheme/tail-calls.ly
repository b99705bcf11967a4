\version "2.24.0"
\header { texidoc = "A loop of 200000 tail calls ends, and prints its sum, 19999900000." }
#(define (sum-below n)
   (let loop ((i 0) (sum 0))
     (if (= i n) sum (loop (1+ i) (+ sum i)))))
\markup #(number->string (sum-below 200000))
