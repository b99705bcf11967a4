\version "2.24.0"
\header {
  texidoc = "A procedure that asks where the lower staff is, before the staves are placed, gets its
    natural distance from the upper one, which is logged."
}
#(define (show head)
   (let* ((system (ly:grob-system head))
          (staves (ly:grob-array->list
                   (ly:grob-object (ly:grob-object system 'vertical-alignment) 'elements))))
     (format #t "~,1f\n" (apply - (map (lambda (staff) (ly:grob-relative-coordinate staff system Y))
                                       staves)))))
\markup \score {
  <<
    \new Staff { c1 }
    \new Staff { \tweak after-line-breaking #show c'''1 }
  >>
}
