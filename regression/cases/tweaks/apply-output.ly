\version "2.24.0"
\header {
  texidoc = "A procedure sees each head of one moment, and hides those above the middle line."
}
#(define (hide-high grob origin context)
  (if (positive? (ly:grob-property grob 'staff-position))
      (ly:grob-set-property! grob 'transparent #t)))
{ \applyOutput Voice.NoteHead #hide-high <e' g' e''>2 <e' g' e''> }
