\version "2.24.0"
\header {
  texidoc = "The ledger line of a rest outside the staff does not count in its width or its
estimated height."
}
#(define (show rest)
   (format #t "~,1f wide, from ~,1f\n"
           (interval-length (ly:grob-property rest 'X-extent))
           (* 4 (car (ly:grob-pure-height rest rest 0 100)))))
{ \override Rest.before-line-breaking = #show c'''2\rest a2\rest }
