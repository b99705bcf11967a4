\version "2.24.0"
\header { texidoc = "An engraver sees each head made, and makes every second one small." }
#(define (Alternating_engraver context)
   (let ((small #t))
     (make-engraver
      (acknowledgers
       ((note-head-interface engraver head source)
        (set! small (not small))
        (if small (ly:grob-set-property! head 'font-size -4)))))))
\new Staff \with { \consists #Alternating_engraver } { f'4 g' a' b' }
