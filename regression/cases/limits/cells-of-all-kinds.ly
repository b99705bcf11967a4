\version "2.24.0"
\header {
  texidoc = "Pairs, closures, records and texts count against one allowance of memory: the log
    shows how many turns it lasts."
}
#(use-modules (oop goops) (srfi srfi-9))
expect-error = ##t
#(define-class <part> () name)
#(define-record-type note (make-note) note?)
#(define-syntax-rule (same a) a)
#(define table (make-hash-table))
#(define (rest . all) all)
#(define (turn)
   (cons 1 2) (list 1 2) (iota 3) (reverse '(1 2)) `(1 ,table) (rest 1 2) (lambda () 1)
   (make <part>) (make-note) (hash-set! table 1 2) (format #f "ab")
   (eval '(same 1) (current-module)) #{ c'4 #}
   (ly:music-deep-copy 1) (ly:make-stencil '(circle 1 1 #t)) (vector 1 2) (ly:debug "turn")
   (string-regexp-substitute "a" "bc" "a"))
#(begin
   (do ((i 0 (+ i 1))) ((= i 40)) (make-string 9411000))
   (make-string 377000)
   (do ((i 0 (+ i 1))) ((= i 1000))
     (turn)
     (format #t "~a " i)))
