\version "2.24.0"
\header {
  texidoc = "The string procedures work on the range that they are given, and refuse one outside
    the string."
}
\include "show.ily"
#(show "substring" (substring "viola" 0 5) (substring "viola" 5) (substring "viola" 0 1)
       (substring "viola" 3 2) (substring "viola" 6) (substring "viola" 0 6)
       (string-take-right "ab" 3))
#(show "search" (string-index "banana" #\a 2) (string-index "banana" #\b)
       (string-rindex "banana" #\a)
       (string-contains "banana" "an" 2) (string-contains "banana" "b") (string-contains "a" "x"))
#(show "trim" (string-trim " a ") (string-trim-right " a ") (string-trim-both "  ")
       (string-trim-both "ab"))
#(show "pad" (string-pad "abc" 3) (string-pad "abc" 2) (string-pad-right "abc" 2) (string-pad "a" 2)
       (make-string 0 #\a) (string-pad-right "abc" 4))
#(show "words" (string-tokenize " do  re ") (string-tokenize "a1b22" char-set:digit)
       (string-upcase "viola" 1 3) (string-prefix? "vi" "viola") (string-prefix? "xi" "viola")
       (string-suffix? "la" "viola") (string<? "a" "b" "c") (string<? "a" "c" "b"))
#(define word (string-copy "viola"))
#(string-set! word 4 #\e)
#(show "changed" word (string-set! word 5 #\s) (begin (string-set! word 0 #\V) word))
