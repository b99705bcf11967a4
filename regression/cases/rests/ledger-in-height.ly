\version "2.24.0"
\header {
  texidoc = "The ledger line of a whole or half rest outside the staff counts in its height."
}
#(define (show rest)
   (let ((height (ly:grob-property rest 'Y-extent)))
     (format #t "~,1f to ~,1f\n" (car height) (cdr height))))
{ \override Rest.after-line-breaking = #show c'''2\rest^\fermata a2\rest_\fermata | a1\rest }
