\version "2.24.0"
\header {
  texidoc = "An engraver sends an event of its own: each note longer than a crotchet gets a
  fermata."
}
#(define (Pause_engraver context)
   (make-engraver
    (listeners
     ((note-event engraver event)
      (if (< (ly:duration-log (ly:event-property event 'duration)) 2)
          (ly:broadcast (ly:context-event-source context)
                        (ly:make-stream-event (ly:make-event-class 'articulation-event)
                                              '((articulation-type . fermata)))))))))
\new Voice \with { \consists #Pause_engraver } { g'4 a' b'2 c''4 b' a'2 }
