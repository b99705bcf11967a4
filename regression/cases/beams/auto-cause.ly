\version "2.24.0"
\header { texidoc = "The cause of an automatic beam is its first stem." }
#(define (show beam)
   (format #t "~a\n" (ly:pitch-notename (ly:event-property (event-cause beam) 'pitch))))
\relative c'' { \override Beam.after-line-breaking = #show c8 d e f g2 }
