\version "2.24.0"
\header {
  texidoc = "A spanner that starts and ends in the column of a bar line is seen on both sides of a
    line break there: a red box closes the first line and opens the second."
}
#(define (marker context)
   (make-engraver
    ((process-music engraver)
     (when (equal? (ly:context-current-moment context) (ly:make-moment 1))
       (let ((box (ly:engraver-make-grob engraver 'TextSpanner '()))
             (column (ly:context-property context 'currentCommandColumn)))
         (ly:spanner-set-bound! box LEFT column)
         (ly:spanner-set-bound! box RIGHT column)
         (ly:grob-set-property! box 'color red)
         (ly:grob-set-property! box 'stencil (make-filled-box-stencil '(-1 . 0) '(0 . 1))))))))
\paper { #(set-paper-size "a7") }
\new Voice \with { \consists #marker } { c''1 \break d''1 }
