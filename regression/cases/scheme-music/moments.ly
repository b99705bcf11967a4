\version "2.24.0"
\header { texidoc = "Moments are added exactly: the text reads 11/24." }
\markup #(number->string (ly:moment-main (ly:moment-add (ly:make-moment 3/8) (ly:make-moment 1 12))))
