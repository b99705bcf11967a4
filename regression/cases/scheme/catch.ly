\version "2.24.0"
\header {
  texidoc = "A caught error does not stop the file: the text reads caught out-of-tune 440."
}
\markup #(catch 'out-of-tune
           (lambda () (throw 'out-of-tune 440) "not reached")
           (lambda (key pitch) (format #f "caught ~a ~a" key pitch)))
