\version "2.24.0"
\header {
  texidoc = "A Scheme engraver logs each of its steps in turn; one that must be last runs after an
    engraver that was added later."
}
#(define ((logger name last?) context)
   (define (say step) (lambda arguments (format #t "~a ~a\n" name step)))
   `((must-be-last . ,last?)
     (initialize . ,(say 'initialize))
     (start-translation-timestep . ,(say 'start))
     (listeners (note-event . ,(say 'note)))
     (process-music . ,(say 'music))
     (acknowledgers (note-head-interface . ,(say 'head)))
     (stop-translation-timestep . ,(say 'stop))
     (finalize . ,(say 'finalize))))
#(define (labeller context)
   (let ((head #f))
     (make-engraver
      (acknowledgers ((note-head-interface engraver grob source) (set! head grob)))
      ((process-acknowledged engraver)
       (when head
         (let ((text (ly:engraver-make-grob engraver 'TextScript head)))
           (set! head #f)
           (set! (ly:grob-property text 'text)
                 (format #f "~a ~a" (ly:spanner? text) (ly:item? text)))))))))
\new Voice \with { \consists #(logger 'early #t) \consists #(logger 'late #f) \consists #labeller }
  { g'1 }
