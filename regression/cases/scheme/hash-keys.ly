\version "2.24.0"
\header {
  texidoc = "A table by equal? finds a key by its value, and one by eq? only by its identity."
}
\include "show.ily"
#(define by-value (make-hash-table))
#(define by-identity (make-hash-table))
#(define key (list 1 2))
#(define keys (list key "text" #\a 1/2 2.0 (vector 1) (ly:make-moment 1/4) 'name))
#(for-each (lambda (k v) (hash-set! by-value k v) (hashv-set! by-identity k v)) keys (iota 8))
#(define copies (list (list 1 2) (string-copy "text") #\a (/ 2 4) (* 1.0 2) (vector 1)))
#(show "by value" (map (lambda (k) (hash-ref by-value k)) copies))
#(show "by identity" (map (lambda (k) (hashv-ref by-identity k)) copies)
       (hashv-ref by-identity key))
#(show "unequal" (eqv? #\a #\b) (eqv? #\a 1) (eqv? #\a #\a) (equal? #(1 2) #(1 3)) (equal? #(1) "a")
       (equal? #(1) #(1 2)) (equal? (string-copy "name") (symbol->string 'name)) (vector-ref #(1) 1)
       (vector-ref #(1) 0))
#(set-car! key 5)
#(show "changed key" (hashv-ref by-identity key))
#(set-object-property! key 'size 3)
#(set-object-property! key 'clef 'alto)
#(show "properties" (object-property key 'size) (object-property (list 5 2) 'size))
