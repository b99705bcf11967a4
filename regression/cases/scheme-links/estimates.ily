% Logs the heights that grobs expect to have before the lines are broken, each finding once.
#(define estimated '(Flag PhrasingSlur Slur Stem VerticalAxisGroup))
#(define (Estimate_logger context)
   (define grobs '())
   (define (finding grob)
     (let ((height (ly:grob-pure-height grob grob 0 1000)))
       (format #f "~a ~,2f ~,2f" (grob::name grob) (car height) (cdr height))))
   (define (log-heights column)
     (let ((findings (map finding (filter grob::is-live? grobs))))
       (set! grobs '())
       (format #t "~{~a\n~}" (sort (delete-duplicates findings) string<?))))
   (make-engraver
    (acknowledgers
     ((grob-interface engraver grob source)
      (when (memq (grob::name grob) estimated) (set! grobs (cons grob grobs)))))
    ((finalize engraver)
     (ly:grob-set-property! (ly:context-property context 'currentCommandColumn)
                            'before-line-breaking log-heights))))
\layout { \context { \Score \consists #Estimate_logger } }
