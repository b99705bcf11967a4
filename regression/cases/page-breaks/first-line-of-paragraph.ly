\version "2.24.0"
\header {
  texidoc = "The first line of a paragraph does not end a page: it goes to the next with the
    others."
}
\paper { #(set-paper-size "a8landscape") ragged-bottom = ##t print-page-number = ##f }
#(define (line text) (markup #:with-dimensions '(0 . 9) '(-1 . 4) text))
\markup \with-dimensions #'(0 . 9) #'(-17 . 2) "Tall"
\markuplist #(map line '("one" "two" "three" "four"))
