\version "2.24.0"
\header {
  texidoc = "A search may start within the string, and a global substitution visits each match
    once, empty ones too."
}
\include "show.ily"
#(use-modules (ice-9 regex))
#(define later (string-match "([a-z])([0-9])" "a1 b2 c3" 2))
#(show "from a start" (match:start later) (match:end later 1) (match:substring later 2)
       (match:prefix later))
#(define digit (make-regexp "[0-9]"))
#(show "twice" (match:start (regexp-exec digit "ab1")) (match:start (regexp-exec digit "1ab")))
#(show "all" (map match:start (list-matches "x*" "axxb")) (map match:start (list-matches "a" "aab"))
       (map match:substring (list-matches "[^ ]+" "do re")))
#(show "substituted" (regexp-substitute/global #f "a" "xay" 'pre "<" 'post ">" "!")
       (regexp-substitute/global #f "a" "xaya" 'pre "-")
       (regexp-substitute/global #f "a" "xay" 'post)
       (regexp-substitute/global #f "q" "xay" "-")
       (regexp-substitute/global #f "a" "1a2a3" 'pre 'post))
