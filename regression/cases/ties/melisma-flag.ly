\version "2.24.0"
\header {
  texidoc = "A voice counts as tied from the note that has the tie until the note that ends it,
    whether the tie is on a chord or on one head."
}
#(define (watch context)
   (define (report when)
     (lambda (engraver) (format #t "~a:~a " when (ly:context-property context 'tieMelismaBusy))))
   `((process-music . ,(report "music")) (stop-translation-timestep . ,(report "end"))))
\new Voice \with { \consists #watch } { <c' e'>4~ q <c'~ e'> <c' g'> }
