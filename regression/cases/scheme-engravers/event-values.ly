\version "2.24.0"
\header {
  texidoc = "An event has its classes, its length and its music; articulations that an engraver
    hears are sent after it, and the others stay on it."
}
#(define (reporter context)
   (define (report engraver event)
     (format #t "~s\n"
             (list (ly:event-property event 'class) (ly:event-property event 'length #f)
                   (ly:music-property (ly:event-property event 'music-cause) 'name)
                   (map (lambda (each) (car (ly:event-property each 'class)))
                        (ly:event-property event 'articulations))
                   (eq? (ly:context-event-source context) (ly:context-event-source context)))))
   (make-engraver (listeners (note-event . report) (articulation-event . report))))
\new Voice \with { \consists #reporter } { c'4-. d'\harmonic <e'-> g'-3>2-- }
