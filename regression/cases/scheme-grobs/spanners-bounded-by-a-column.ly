\version "2.24.0"
\header {
  texidoc = "The column that starts a system knows the pieces that are bound to it: a note logs that
    a slur is among them on the second line only."
}
#(define (show head)
   (let* ((column (ly:spanner-bound (ly:grob-system head) LEFT))
          (bound (ly:grob-array->list (ly:grob-object column 'bounded-by-me))))
     (format #t "~a\n" (and (memq 'Slur (map grob::name bound)) #t))))
\paper { #(set-paper-size "a7") }
{ \override NoteHead.after-line-breaking = #show c''1( \break d''1) }
