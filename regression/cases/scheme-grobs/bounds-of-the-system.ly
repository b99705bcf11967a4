\version "2.24.0"
\header {
  texidoc = "Before lines are broken, the system runs from the first column to the last, which
    allows a page turn; each note head belongs to a column."
}
#(define (name grob) (assq-ref (ly:grob-property grob 'meta) 'name))
#(define (show head)
   (let* ((system (ly:grob-parent (ly:item-get-column head) X))
          (last (ly:spanner-bound system RIGHT)))
     (format #t "~a to ~a at ~a, ~a\n" (name (ly:spanner-bound system LEFT)) (name last)
             (ly:grob-property last 'when) (ly:grob-property last 'page-turn-permission))
     (format #t "~a\n" (name (ly:grob-object (ly:grob-parent head X) 'axis-group-parent-X)))))
{ \override NoteHead.before-line-breaking = #show c''1 }
