\version "2.24.0"
\header { texidoc = "A callback removes the dots of notes on lines; the others keep theirs." }
#(define (drop-on-line dots)
   (if (even? (ly:grob-staff-position (ly:grob-parent dots Y))) (ly:grob-suicide! dots)))
{ \time 3/4 \override Dots.before-line-breaking = #drop-on-line g'2. a'2. }
