\version "2.24.0"
\header { texidoc = "An import may select, rename, hide and prefix the names of a module." }
\include "show.ily"
#(use-modules ((ice-9 q) #:select (make-q (enq! . push!)) #:prefix q:))
#(use-modules ((srfi srfi-60) #:hide (bit-count) #:prefix bits:))
#(use-modules ((srfi srfi-1) #:select ((first . head))))
#(show "selected" (defined? 'q:make-q) (defined? 'q:push!) (defined? 'q:enq!) (defined? 'q:deq!)
       (defined? 'make-q))
#(show "hidden" (defined? 'bits:bitwise-and) (defined? 'bits:bit-count))
#(show "renamed" (head '(1 2)))
#(show "bad" (try (use-modules ((ice-9 q) #:select (absent)))) (try (use-modules (absent))))
