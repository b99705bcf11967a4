\version "2.24.0"
\header { texidoc = "A rest takes no part in the collision of the notes of its moment." }
#(define (report column) (format #t "~a " (grob::name (ly:grob-parent column X))))
\new Staff <<
  \new Voice { \voiceOne \override NoteColumn.after-line-breaking = #report r2 e'' }
  \new Voice { \voiceTwo g'2 g' }
>>
