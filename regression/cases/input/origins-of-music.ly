\version "2.24.0"
\header {
  texidoc = "Music from a variable has its origin where it is named, as has a shorthand; a score
    and the voices of a split keep their places."
}
\include "../scheme/show.ily"
#(define (line music) (cadr (ly:input-file-line-char-column (ly:music-property music 'origin))))
note = c'4
used = { \note
         c'4-. }
events = -.
         ->
split = \voices 1,2 << c'4
                       d'4 \\ e'4
                       f'4 >>
held = \score { \used }
copied = \held
#(define parts (ly:music-property used 'elements))
#(show "lines" (map line parts) (line (car (ly:music-property (second parts) 'articulations)))
       (line (ly:score-music copied)))
#(show "types" (->bool (music-is-of-type? split 'simultaneous-music)))
