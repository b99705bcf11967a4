\version "2.24.0"
\header {
  texidoc = "Comments, brackets, escapes, characters and abbreviations read as the data that they
    stand for."
}
\include "show.ily"
#(show "comments" '(1 #;(2 3) 4) '(1 #;2 3) '(#| a |# 1) '(1 #!a!#2) '(#||#1))
#(show "lists" '[1 (2) [3]] '(1 . 2) '(1 2 . (3)) '#(1 #(2) "a") '#() '(a . #(b c)))
#(show "abbreviations" ''a '`(a ,b ,@c) '#:key)
#(show "truth" #t #f #true #false '(#t . #f))
#(show "escapes" "a\tb\n" "\"\\" "one \
two" "\(x)" (string->list "\x41;"))
#(show "characters" #\a #\( #\space #\x41 #\101 #\x #\newline (string #\a #\b))
#(show "symbols" (string->symbol "a b") (string->symbol "12") (string->symbol "+1") '+ '...
       (string->symbol "."))
#(show "displayed" (format #f "~a" '("a" #\b (c . 1.5) #("d" #\e))))
