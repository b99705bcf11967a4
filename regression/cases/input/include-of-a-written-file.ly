\version "2.24.0"
\header {
  texidoc = "A file that the score has written can be included, though nothing reaches the disk."
}
% expect warning: without -dwrite-files
#(with-output-to-file "made-by-the-score.ily" (lambda () (display "tune = { c'4 e' g'2 }")))
\include "made-by-the-score.ily"
\tune
