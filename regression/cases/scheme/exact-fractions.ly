\version "2.24.0"
\header { texidoc = "Fractions stay exact: the three labels read 1/2, 5/6 and 0.75." }
#(define (label value) (number->string value))
{ g'2^#(label (+ 1/3 1/6)) a'^#(label (- 1 1/6)) b'1^#(label (* 1.5 1/2)) }
