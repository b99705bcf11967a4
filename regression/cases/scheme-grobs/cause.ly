\version "2.24.0"
\header { texidoc = "A callback reads the note behind a head: each C is larger than the rest." }
#(define (size-by-name head)
   (if (zero? (ly:pitch-notename (ly:event-property (event-cause head) 'pitch))) 3 -2))
{ \override NoteHead.font-size = #size-by-name c'4 g' c'' e'' }
