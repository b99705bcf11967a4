\version "2.24.0"
\header { texidoc = "One list in the properties of two expressions changes both." }
#(define notes (list #{ c'4 #} #{ e'4 #}))
#(define row (make-sequential-music notes))
#(define chord (make-event-chord notes))
#(define third-user (make-simultaneous-music notes))
#(set-car! notes #{ g'4 #})
#(define fourth-user (make-sequential-music (cdr notes)))
#(set-car! (cdr notes) #{ b'4 #})
\new Voice { \row \chord \third-user \fourth-user r2. }
