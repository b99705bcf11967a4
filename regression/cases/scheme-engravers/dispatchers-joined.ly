\version "2.24.0"
\header {
  texidoc = "A dispatcher that is connected to a context's events hears them until it is
    disconnected."
}
#(define own (ly:make-dispatcher))
#(ly:add-listener (lambda (event) (format #t "~a\n" (ly:event-property event 'pitch)))
                  own 'note-event)
#(define (joining act) (lambda (context) (act own (ly:context-event-source context))))
\new Voice {
  c'4 \applyContext #(joining ly:connect-dispatchers) d' e'
  \applyContext #(joining ly:disconnect-dispatchers) f'
}
