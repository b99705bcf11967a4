\version "2.24.0"
\header { texidoc = "Neither term of a fraction may have more than 65,536 bits." }
#(define large (expt 2 40000))
#(format #t "~a\n" (< (/ 1 large) 1))
#(/ (/ 1 large) large) % expect error: an integer of more than 65536 bits
