\version "2.24.0"
\header { texidoc = "A sum of fractions is beaten in its smallest unit, be that a whole note." }
#(for-each (lambda (metre) (format #t "~a ~a\n" (calculate-compound-base-beat metre)
                                   (calculate-compound-beat-grouping metre)))
           '(((1 1) (2 1)) ((1 2) (3 8))))
{ \compoundMeter #'((1 1) (2 1)) g'1 a'\breve \compoundMeter #'((3 8)) g'8 a' b' }
