\version "2.24.0"
\header { texidoc = "An engraver hears each rest, and writes tacet above it." }
#(define (Tacet_engraver context)
   (make-engraver
    (listeners
     ((rest-event engraver event)
      (let ((text (ly:engraver-make-grob engraver 'TextScript event)))
        (ly:grob-set-property! text 'text "tacet")
        (ly:grob-set-property! text 'direction UP))))))
\new Voice \with { \consists #Tacet_engraver } { g'2 r a'1 r }
