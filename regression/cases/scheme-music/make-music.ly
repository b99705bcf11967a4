\version "2.24.0"
\header { texidoc = "Notes that are made in Scheme rise by thirds from middle C." }
#(define (third-number i)
   (make-music 'NoteEvent 'pitch (ly:make-pitch 0 (* 2 i)) 'duration (ly:make-duration 3)))
$(make-sequential-music (map third-number (iota 8)))
