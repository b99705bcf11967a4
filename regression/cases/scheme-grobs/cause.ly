\version "2.24.0"
\header { texidoc = "A callback reads the note behind a head: each C is a triangle." }
#(define (style-by-name head)
   (if (zero? (ly:pitch-notename (ly:event-property (event-cause head) 'pitch))) 'triangle 'default))
{ \override NoteHead.style = #style-by-name c'4 g' c'' e'' }
