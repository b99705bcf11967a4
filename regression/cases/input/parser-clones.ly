\version "2.24.0"
\header {
  texidoc = "A clone of the parser reads with the note names and the duration in force, and leaves
    them as they were."
}
\include "../scheme/show.ily"
\language "deutsch"
last = h8
#(define clone (ly:parser-clone))
#(define (note music) (list (ly:music-property music 'pitch) (ly:music-property music 'duration)))
#(show "clone" (note (ly:parse-string-expression clone "b-.")) (ly:parser-has-error? clone)
       (note (ly:parse-string-expression clone "h2"))
       (string-prefix? "#<Lily_parser" (format #f "~a" clone)))
{ b h }
