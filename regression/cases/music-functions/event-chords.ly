\version "2.24.0"
\header {
  texidoc = "\\eventChords makes a chord of each single note, and leaves a chord as it is."
}
\include "../scheme/show.ily"
#(define (shape music)
   (cons (ly:music-property music 'name) (map shape (ly:music-property music 'elements))))
#(show "shape" (shape #{ \eventChords { c4-. <c e> r } #}))
