\version "2.24.0"
\header {
  texidoc = "string-regexp-substitute replaces each match of a pattern with a class of characters."
}
\include "show.ily"
#(show "classes" (string-regexp-substitute "[ae]" "_" "staccate")
       (string-regexp-substitute "[^a-c]" "-" "cable") (string-regexp-substitute "a" "o" "alta"))
