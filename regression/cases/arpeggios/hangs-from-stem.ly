\version "2.24.0"
\header { texidoc = "An arpeggio hangs from the stem of its chord, as Scheme can see." }
#(define (show arpeggio)
   (let ((parent (ly:grob-parent arpeggio Y)))
     (format #t "~a\n" (assq-ref (ly:grob-property parent 'meta) 'name))))
{ \override Arpeggio.before-line-breaking = #show <c' g' e''>2\arpeggio r }
