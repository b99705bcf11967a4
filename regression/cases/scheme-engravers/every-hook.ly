\version "2.24.0"
\header {
  texidoc = "A Scheme engraver is called at each of its hooks, in their order; the text lists the first calls."
}
#(define calls '())
#(define (note name) (set! calls (cons name calls)))
\new Voice \with {
  \consists #(make-engraver ((initialize e) (note "initialize")) ((start-translation-timestep e)
  (note "start"))
    (listeners ((note-event e event) (note "event"))) ((pre-process-music e) (note "pre-process"))
    ((process-music e) (note "process")) (acknowledgers ((note-head-interface e grob source) (note
  "head")))
    ((stop-translation-timestep e) (note "stop")) ((finalize e) (note "finalize")))
} { c'2-\tweak text #(lambda (grob) (string-join (list-head (reverse calls) 8))) ^"" d' }
