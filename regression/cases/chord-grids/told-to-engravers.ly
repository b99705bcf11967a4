\version "2.24.0"
\header {
  texidoc = "Each square knows its chords, and its end is announced at its closing bar line."
}
#(define (reporter context)
   (define (now) (ly:moment-main (ly:context-current-moment context)))
   (make-engraver
    (end-acknowledgers
     ((chord-square-interface engraver square source)
      (format #t "square of ~a ends at ~a\n"
              (ly:grob-array-length (ly:grob-object square 'chord-names)) (now))))))
\new ChordGrid \with { \consists #reporter } \chordmode { c1 f2 g2 a2:m d4:m g4:7 }
