\version "2.24.0"
\header {
  texidoc = "Pattern matching names the shape of each list: single, pair, and many from a."
}
#(use-modules (ice-9 match))
#(define (shape items)
   (match items
     ((_) "single")
     ((_ _) "pair")
     ((first rest ...) (format #f "many from ~a" first))))
\markup \column #(map shape '((a) (a b) (a b c)))
