\version "2.24.0"
\header { texidoc = "A Scheme engraver hears the start and the end of the beam of each tremolo." }
#(define (watch context)
   (make-engraver
    (acknowledgers ((beam-interface engraver grob source) (display "start\n")))
    (end-acknowledgers ((beam-interface engraver grob source) (display "end\n")))))
\new Voice \with { \consists #watch } { \repeat tremolo 4 { c''16 e'' } d''2 }
