\version "2.24.0"
\header {
  texidoc = "Calls, and the list elements that the library visits, count against one allowance of
    steps: the log shows how many turns it lasts."
}
expect-error = ##t
#(define slots (make-vector 100000))
#(define items (iota 64))
#(define text (make-string 1024 #\a))
#(define music (make-music 'SequentialMusic 'elements (make-list 64 #{ c'4 #})))
#(define (count-down n) (if (> n 0) (count-down (- n 1))))
#(define (turn)
   (count-down 10) (for-each identity items) (memv 63 items) (list-tail items 60) (apply + items)
   (length items) (lset-adjoin eqv? items 64) (string-set! text 0 #\b)
   (eval '(when 1 2) (current-module))
   (set-car! (ly:music-property music 'elements) #{ d'4 #}))
#(begin
   (do ((i 0 (+ i 1))) ((= i 499)) (vector-fill! slots i))
   (do ((i 0 (+ i 1))) ((= i 1000))
     (turn)
     (format #t "~a " i)))
