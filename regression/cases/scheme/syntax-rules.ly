\version "2.24.0"
\header {
  texidoc = "A hygienic macro swaps two variables, though one has the name of its own temporary:
  low stands above high."
}
#(define-syntax swap!
   (syntax-rules () ((_ a b) (let ((held a)) (set! a b) (set! b held)))))
#(define held "high")
#(define other "low")
#(swap! held other)
{ b'1^#held _#other }
