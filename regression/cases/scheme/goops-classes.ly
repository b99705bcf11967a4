\version "2.24.0"
\header {
  texidoc = "A class comes before its superclasses, which keep their order; methods on write,
    display, equal? and + hold for all code."
}
\include "show.ily"
#(use-modules (oop goops))
#(define-class <sound> () (level #:init-keyword #:level #:init-value 1 #:getter level))
#(define-class <wind> (<sound>))
#(define-class <keys> (<sound>))
#(define-class <organ> (<wind> <keys>))
#(define (names classes) (map class-name classes))
#(show "order" (names (class-precedence-list <organ>)) (names (class-direct-supers <organ>))
       (length (class-direct-subclasses <sound>)) (map slot-definition-name (class-slots <organ>)))
#(define (sound n) (make <sound> #:level n))
#(define (sum a b c) (+ a b c))
#(show "unequal" (equal? (sound 1) (sound 1)) (get-keyword #:a '(#:b 1))
       (get-keyword #:a '(#:b 1 #:a 2)))
#(define-method (write (s <sound>) port) (format port "<level ~a>" (level s)))
#(show "written" (sound 2) (format #f "~a" (sound 2)))
#(define-method (display (s <wind>) port) (format port "wind"))
#(show "displayed" (format #f "~a ~s ~a" (make <wind>) (make <wind>) (sound 3)))
#(define-method (+ (a <sound>) (b <sound>)) (sound (+ (level a) (level b))))
#(define-method (equal? (a <sound>) (b <sound>)) (= (level a) (level b)))
#(show "extended" (+ (sound 1) (sound 2) (sound 4)) (+ 1 2) (+ 1 2 3) (equal? (sound 1) (sound 1))
       (equal? (list (sound 1)) (list (sound 2))))
