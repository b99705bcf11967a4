\version "2.24.0"
\header {
  texidoc = "The log has the results of format, of regular expressions and of the procedures on
    strings and lists."
}
\include "show.ily"
#(use-modules (ice-9 regex))
#(show "padding" (format #f "~5a|~5@a|~a|~5s|" 'ab 'ab "" "a")
  (format #f "~d|~4d|~4,'*d|~@d|~:d" 1 2 3 4 1234567)
       (format #f "~x ~b ~o" 255 5 8))
#(show "decimals" (format #f "~,2f|~6,2f|~3,2f|~4,2f|~f|~,1@f|~6,1,,,'0f" 1/3 3.14159 0.5 0.5 2 2.25
  1.5))
#(show "words" (format #f "~r, ~r, ~r, ~r, ~r, ~r" 0 19 20 -3 115 2001) (format #f "~:r ~:r" 1 22)
       (format #f "~@r ~@r ~@r" 1 1994 3888))
#(show "choices" (format #f "~[a~;b~:;c~] ~[a~;b~:;c~] ~:[no~;yes~] ~@[<~a>~]" 1 5 #t 7)
       (format #f "~a item~:p, ~a item~:p" 1 2) (format #f "~{~a=~a~^; ~}" '(a 1 b 2)))
#(show "matching" (match:substring (string-match "[^a-c]+" "abxyzc"))
       (match:substring (string-match "[[:digit:]]+" "op. 27")) (string-match "^b" "ab")
       (map match:substring (list-matches "[a-z]+" "do re mi")) (length (list-matches "x*" "ab"))
       (regexp-substitute/global #f "a" "banana" 'pre "<" 0 ">" 'post)
       (regexp-substitute/global #f "a" "banana" 'pre "(" 'post ")")
       (regexp-substitute/global #f "x" "banana" 'pre "-" 'post)
       (regexp-substitute/global #f "b" "banana" 'pre "-" 'post))
#(show "strings" (substring "sonata" 2) (substring "sonata" 1 3) (substring "sonata" 2 9)
       (string-pad "12" 4) (string-pad "12345" 3) (string-pad-right "12" 3 #\.)
       (string-index "sonata" #\a) (string-index "sonata" #\x) (string-contains "sonata" "at")
       (string-split "a,b,,c" #\,) (string-trim-both "  a b ") (string-take-right "sonata" 2))
#(show "lists" (append) (append '(1)) (append '(1) 2) (append! (list 1)) (append! (list 1) (list 2))
       (map + '(1 2) '(3 4)) (map + '(1 2) 3) (list-tail '(1 2 3) 1) (list-index even? '(1 3))
       (list-index even? '(1 2)) (iota 3 1 2) (delete-duplicates '(1 2 1)) (last-pair '(1 2)))
#(show "errors" (catch #t (lambda () (error "too many:" 3 "parts"))
                       (lambda (key . details) (list key (length details))))
       (catch 'own (lambda () (throw 'own 1 2)) list))
