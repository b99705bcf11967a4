\version "2.24.0"
\header {
  texidoc = "Optional, keyword and rest parameters take their arguments in that order, and an
    unknown keyword is an error unless others are allowed."
}
\include "show.ily"
#(define* (optional a #:optional b (c (+ a 1)) #:rest more) (list a b c more))
#(define* (keyed #:optional (a 0) #:key b (c 3)) (list a b c))
#(define* (lenient #:key (b 2) #:allow-other-keys) b)
#(define* (gathering #:key (b 2) #:allow-other-keys #:rest all) (list b all))
#(define* (with-rest #:key (b 2) . all) (list b all))
#(define* (single #:optional (a 7)) a)
#(show "optional" (optional 1) (optional 1 2) (optional 1 2 3 4 5) (optional) (optional 1 #:b))
#(show "one optional" (single) (single 1) (single 1 2) (single #:a))
#(show "keyed" (keyed) (keyed 1 #:c 5) (keyed #:b 4) (keyed #:c 1 #:b 2) (keyed #:b 1 #:b 2))
#(show "bad keys" (keyed #:d 1) (keyed #:b) (keyed 1 2) (keyed 1 #:b 2 3))
#(show "other keys" (lenient #:z 1) (lenient #:z 1 #:b 5) (gathering #:z 1 #:b 3))
#(show "rest" (with-rest #:b 1 7 8) (with-rest #:z 1) (with-rest) ((lambda (a . b) b) 1 2 3))
#(show "keywords" (eq? #:b (symbol->keyword 'b)) (eq? #:b #:c))
