% Logs what a Scheme engraver can learn of the grobs: parents, bounds, links, properties that their
% engravers have set, and when spanners end. Equal findings are logged once.
#(define links
   '(accidental-grob bracket-text chord-names columns dot next note-columns note-heads
     side-support-elements slur stem
     staff-symbol sticky-host tuplet-number))
#(define settings
   '(avoid-slur direction forced glissando-index non-default non-musical rhythmic-location
     script-priority side-axis spanner-id
     tuplet-start whiteout))
% Here Burin is built otherwise than GNU LilyPond, so nothing is promised.
#(define unlike
   '((direction FingeringColumn)
     (ends BassFigureContinuation BassFigureLine Beam MultiMeasureRestNumber MultiMeasureRestScript
           MultiMeasureRestText StaffSymbol SustainPedalLineSpanner VoltaBracket)
     (left ControlPoint ControlPolygon)
     (right ControlPoint ControlPolygon)
     (side-support-elements AccidentalSuggestion CaesuraScript OttavaBracket Script
                            VoltaBracketSpanner)
     (staff-symbol Footnote KeySignature StaffSymbol)
     (x-parent AccidentalPlacement CombineTextScript Fingering KeySignature TupletNumber)
     (y-parent AccidentalPlacement BarNumber BreakAlignment Flag GraceSpacing KeySignature
               NonMusicalPaperColumn PaperColumn SpacingSpanner SpanBar StaffGrouper SystemStartBar
               SystemStartBrace VerticalAlignment MetronomeMark RehearsalMark TrillPitchGroup
               VoltaBracketSpanner)))
#(define (unlike? grob name)
   (or (not (grob::is-live? grob))
       (memq (grob::name grob) (append '(ScriptRow StemStub System) (assoc-get name unlike '())))))
#(define (brief value)
   (cond ((ly:grob? value) (grob::name value))
         ((ly:grob-array? value)
          (sort (delete-duplicates (map grob::name (ly:grob-array->list value))) symbol<?))
         ((ly:moment? value) (ly:moment-main value))
         ((pair? value) (cons (brief (car value)) (brief (cdr value))))
         (else value)))
#(define (findings grob)
   (define basic (ly:grob-basic-properties grob))
   (define (setting name)
     (let ((value (ly:grob-property-data grob name)))
       (if (or (procedure? value) (ly:unpure-pure-container? value) (equal? value (assq-ref basic name)))
           '()
           value)))
   (append `((x-parent . ,(ly:grob-parent grob X)) (y-parent . ,(ly:grob-parent grob Y)))
           (if (ly:spanner? grob)
               `((left . ,(ly:spanner-bound grob LEFT)) (right . ,(ly:spanner-bound grob RIGHT)))
               '())
           (map (lambda (name) (cons name (ly:grob-object grob name))) links)
           (map (lambda (name) (cons name (setting name))) settings)))
#(define (Link_logger context)
   (let ((grobs '()) (lines '()))
     (define (note! grob name value)
       (unless (or (null? value) (unlike? grob name))
         (set! lines (cons (format #f "~a ~a ~a" (grob::name grob) name value) lines))))
     (make-engraver
      (acknowledgers ((grob-interface engraver grob source) (set! grobs (cons grob grobs))))
      (end-acknowledgers
       ((spanner-interface engraver grob source)
        (note! grob 'ends (brief (ly:context-current-moment context)))))
      ((finalize engraver)
       (for-each (lambda (grob)
                   (for-each (lambda (found) (note! grob (car found) (brief (cdr found))))
                             (findings grob)))
                 grobs)
       (format #t "~{~a\n~}" (sort (delete-duplicates lines) string<?))))))
\layout { \context { \Score \consists #Link_logger } }
