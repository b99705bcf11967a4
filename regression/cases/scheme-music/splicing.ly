\version "2.24.0"
\header { texidoc = "A list of pitches is spliced into a chord of four notes." }
#(define stack (map (lambda (step) (ly:make-pitch 0 step)) '(1 3 5 7)))
{ < $@stack >1 }
