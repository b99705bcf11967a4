\version "2.24.0"
\header {
  texidoc = "A slot belongs to the instance, to its class or to each subclass, and is read and
    written through its getter, setter and accessor."
}
\include "show.ily"
#(use-modules (oop goops))
#(define-class <part> ()
   (name #:init-keyword #:name #:getter name #:setter set-name!)
   (size #:init-form (+ 1 2) #:accessor size)
   (total #:allocation #:class #:init-value 0 #:accessor total)
   (own #:allocation #:each-subclass #:init-value 0)
   spare)
#(define-class <solo> (<part>))
#(define-class <apart> (<part>) (total #:init-value 50))
#(define a (make <part> #:name "a"))
#(set! (total a) 7)
#(slot-set! a 'own 4)
#(define b (make <solo>))
#(define c (make <apart>))
#(set-name! b "b")
#(set! (size b) 9)
#(show "instance" (name a) (name b) (size a) (size b) (slot-bound? a 'spare) (name a 1) (size))
#(show "shared" (total b) (slot-ref b 'own) (slot-ref (make <part>) 'own) (slot-ref c 'total)
       (total a))
#(define-accessor double)
#(define-method (double (p <part>)) (* 2 (size p)))
#(define-method ((setter double) (p <part>) n) (set! (size p) (/ n 2)))
#(set! (double a) 10)
#(show "setter" (size a) (double a) (class-name (class-of double)) (class-name (class-of name)))
