\version "2.24.0"
\header {
  texidoc = "A procedure logs the outline of a system and of the stack of its staves: the highest
    and the lowest point, and the heights at one place."
}
#(define (show grob)
   (let ((pair (ly:grob-property grob 'vertical-skylines)))
     (format #t "~a: ~,1f to ~,1f; at 19: ~,1f to ~,1f\n" (grob::name grob)
             (ly:skyline-max-height (car pair)) (ly:skyline-max-height (cdr pair))
             (ly:skyline-height (car pair) 19) (ly:skyline-height (cdr pair) 19))))
\paper {
  #(define (page-post-process paper pages)
     (let ((system (ly:prob-property (car (ly:prob-property (car pages) 'lines)) 'system-grob)))
       (show system)
       (show (ly:grob-object system 'vertical-alignment))))
}
\new StaffGroup << \new Staff { c'''1 g' } \new Staff { \clef bass c,1 c } >>
