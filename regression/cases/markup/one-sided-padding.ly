\version "2.26.0"
\header { texidoc = "Room is added on the left of the first word, and on the right of the second." }
\markup { \box \pad-x-left #3 left \box \pad-x-right #3 right }
