\version "2.24.0"
\header {
  texidoc = "Markup may be nested as deeply as max-markup-depth says, any number of times. One
    level more is an error, and its innermost markup is left out."
}
#(ly:set-option 'max-markup-depth 20)
#(define (frames count) (if (zero? count) "x" (make-box-markup (frames (- count 1)))))
\markup #(frames 20)
\markup #(frames 20)
% expect error: Markup depth exceeds maximal value of 20
\markup #(frames 21)
