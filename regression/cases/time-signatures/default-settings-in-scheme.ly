\version "2.24.0"
\header {
  texidoc = "Scheme reads the beats and the beam exceptions that each common time signature
    brings."
}
#(define (show context)
   (format #t "~a: ~a ~a\n"
           (ly:context-property context 'timeSignatureFraction)
           (ly:context-property context 'beatStructure)
           (ly:context-property context 'beamExceptions)))
shown = #(define-music-function (time) (fraction?)
  #{ \time #time \applyContext #show s1*$time #})
\new Staff {
  $@(map shown '((2 . 2) (3 . 2) (4 . 2) (4 . 4) (6 . 4) (9 . 4) (12 . 4) (4 . 8) (5 . 8) (8 . 8)))
}
