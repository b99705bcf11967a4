\version "2.24.0"
\header {
  texidoc = "A file's own `autoBeamCheck' decides where beams start and end: here after every
three eighths."
}
#(define (in-threes context side position length)
   (or (= side START) (integer? (/ (ly:moment-main position) 3/8))))
\relative c'' { \set autoBeamCheck = #in-threes c8 d e f g f e d | c d e f g16 f e d c4 | }
