\version "2.24.0"
\header {
  texidoc = "An accessor is a generic with a setter, a class may be anonymous or have no slots, and
    the forms of GOOPS refuse wrong shapes."
}
\include "show.ily"
#(use-modules (oop goops) (srfi srfi-9))
#(define-accessor size)
#(define-generic plain)
#(define earlier plain)
#(define-generic plain)
#(define-generic grown)
#(define-accessor grown)
#(define (kind value) (class-name (class-of value)))
#(show "kinds" (kind size) (kind plain) (eq? earlier plain) (kind grown)
       (plain 1))
#(define-class <part> () (name #:setter name! #:init-keyword #:name #:init-value 0))
#(show "setter" (name! (make <part>) 1 2) (slot-ref (make <part> #:other 1) 'name)
       (map class-name (class-direct-supers (class ()))) (initialize (make <part>) '() 3))
#(define-record-type note (make-note) note?)
#(show "foreign" (eq? (class-of (make-note)) (class-of (make-note)))
       (eq? (class-of (make-note)) (class-of (ly:make-pitch 0 0))))
#(show "bad" (try (define-method (f (a <part> 1)) a)) (try (define-generic a b)))
#(define-method (write (p <part>) port) (display "part" port))
#(define-method (equal? (a <part>) (b <integer>)) #t)
#(define-class <other> ())
#(define one (make <other>))
#(show "defaults" (equal? one one) (equal? one (make <other>)) (make <part>))
