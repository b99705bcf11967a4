\version "2.24.0"
\header {
  texidoc = "A deep copy of music, or of a list of music, can be changed without changing the
    original, and may take another's origin."
}
\include "../scheme/show.ily"
original = { c'4 d' }
other = e'4
#(define copies (ly:music-deep-copy (list original 5 (cons other other))))
#(ly:music-transpose (first copies) #{ g' #})
#(ly:music-transpose (cdr (third copies)) #{ g' #})
#(define (line music) (cadr (ly:input-file-line-char-column (ly:music-property music 'origin))))
#(show "origins" (line (ly:music-deep-copy original)) (line (ly:music-deep-copy original other))
       (second copies))
{ \original $(first copies) | \other $(car (third copies)) $(cdr (third copies)) r4 }
