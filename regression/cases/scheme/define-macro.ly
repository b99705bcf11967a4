\version "2.24.0"
\header { texidoc = "A macro defines two variables at once; both motifs are engraved." }
#(define-macro (define-both first second value)
   `(begin (define ,first ,value) (define ,second (ly:music-deep-copy ,first))))
#(define-both call answer #{ c'8 e' g'4 #})
{ \call \transpose c g \answer }
