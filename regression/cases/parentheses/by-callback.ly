\version "2.24.0"
\header {
  texidoc = "A grob is put in parentheses only where its callback for parenthesized says so."
}
#(define (high? head) (positive? (ly:pitch-octave (ly:event-property (event-cause head) 'pitch))))
{ \override NoteHead.parenthesized = #high? g'4 d'' a' e'' }
