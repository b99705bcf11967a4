\version "2.24.0"
\header {
  texidoc = "\\parallelMusic leaves out the bar check that ends each voice, and may define a single
    one."
}
\include "../scheme/show.ily"
#(define (names music) (map (lambda (each) (ly:music-property each 'name))
                            (ly:music-property music 'elements)))
\parallelMusic #'(only) { c'2 d' | e'1 | }
\parallelMusic one,two { c'2 d' | e'1 | }
#(show "names" (names only) (names one) (names two))
