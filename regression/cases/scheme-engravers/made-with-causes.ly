\version "2.24.0"
\header {
  texidoc = "A grob that an engraver makes has the event or the grob that it was given as its
    cause, and is an item or a spanner by its kind."
}
#(define (labeller context)
   (define (label engraver cause text)
     (let ((grob (ly:engraver-make-grob engraver 'TextScript cause)))
       (ly:grob-set-property! grob 'text text)
       (format #t "~a: ~s\n" text
               (list (ly:grob? (ly:grob-property grob 'cause))
                     (ly:stream-event? (ly:grob-property grob 'cause))
                     (ly:item? grob) (ly:spanner? grob) (ly:item? cause) (ly:spanner? cause)
                     (->bool (grob::has-interface grob 'item-interface))
                     (grob::has-interface grob 'spanner-interface)))))
   (make-engraver
    (listeners ((rest-event engraver event) (label engraver event "rest")))
    (acknowledgers ((note-head-interface engraver grob source) (label engraver grob "head")))))
\new Voice \with { \consists #labeller } { c''2 r }
