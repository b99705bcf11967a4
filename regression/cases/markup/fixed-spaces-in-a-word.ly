\version "2.24.0"
\header {
  texidoc = "A soft hyphen and a word joiner take no room, first in a string or within it, while
    accented letters stay in the face of their word."
}
#(define soft (string #\xad))
#(define joiner (string #\x2060))
\markup \box {
  #(string-append "Ky" soft "ri" joiner "e") #(string-append joiner "Kyrie") "Kyrie"
  "élève 12 ωδή"
}
