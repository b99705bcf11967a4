\version "2.24.0"
\header {
  texidoc = "A predicate of the file's own decides whether an optional argument is there: only the
  second note is moved up an octave."
}
#(define (octave-word? value) (and (memq value '(up down)) #t))
shifted = #(define-music-function (way music) ((octave-word? #f) ly:music?)
             (if way #{ \transpose c c' #music #} music))
{ \shifted { e'2 } \shifted #'up { e'2 } }
