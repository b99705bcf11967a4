\version "2.24.0"
\header {
  texidoc = "Before lines are broken, a slur is taken to lie half a space beyond its notes."
}
#(define (report slur)
   (let ((height (ly:grob-pure-property slur 'Y-extent 0 100)))
     (format #t "~,2f ~,2f\n" (car height) (cdr height))))
{ \override Slur.before-line-breaking = #report c''4( a'' e'') r g'( c' e') r e''( s) s2 }
