\version "2.24.0"
\header {
  texidoc = "The last line of a paragraph does not stand alone at the top of a page: the line before
    goes with it."
}
\paper { #(set-paper-size "a8landscape") ragged-bottom = ##t print-page-number = ##f }
\markuplist #(map (lambda (n) (markup #:with-dimensions '(0 . 9) '(-1 . 4) (number->string n)))
                  (iota 6 1))
