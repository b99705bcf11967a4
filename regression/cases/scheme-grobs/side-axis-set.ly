\version "2.24.0"
\header {
  texidoc = "An engraver makes a text for each note head and gives it an axis and a support: the
    first stands beside its note, and the second above it."
}
#(define (labeller context)
   (let ((axes (list X Y)))
     (make-engraver
      (acknowledgers
       ((note-head-interface engraver head source)
        (let ((text (ly:engraver-make-grob engraver 'TextScript head)))
          (for-each (lambda (name) (ly:grob-set-property! text name '()))
                    '(side-axis outside-staff-priority staff-padding))
          (for-each (lambda (name value) (ly:grob-set-property! text name value))
                    '(text direction X-offset Y-offset padding) '("x" 1 0 0 0.7))
          (ly:grob-set-parent! text X head)
          (ly:grob-set-parent! text Y head)
          (ly:pointer-group-interface::add-grob text 'side-support-elements head)
          (ly:side-position-interface::set-axis! text (car axes))
          (set! axes (cdr axes))))))))
\new Voice \with { \consists #labeller } { a''1 a''1 }
