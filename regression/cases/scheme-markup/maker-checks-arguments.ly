\version "2.24.0"
\header {
  texidoc = "A function that makes markup refuses a wrong argument at once, even if the markup is
    never set."
}
\markup #(make-raise-markup 2 "accepted")
% expect error: make-raise-markup
#(define unused (make-raise-markup "word" 2))
