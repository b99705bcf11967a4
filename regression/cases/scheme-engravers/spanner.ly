\version "2.24.0"
\header { texidoc = "An engraver draws one text spanner from the first note to the last." }
#(define (Whole_span_engraver context)
   (let ((line #f) (latest #f))
     (make-engraver
      (acknowledgers
       ((note-column-interface engraver column source)
        (unless line
          (set! line (ly:engraver-make-grob engraver 'TextSpanner '()))
          (ly:spanner-set-bound! line LEFT column))
        (set! latest column)))
      ((finalize engraver) (ly:spanner-set-bound! line RIGHT latest)))))
\new Voice \with { \consists #Whole_span_engraver } { e'4 f' g' a' g'1 }
