\version "2.24.0"
\header {
  texidoc = "A page-breaking procedure is given a book that has no pages yet, which it logs before
    it hands over to a built-in breaker."
}
\paper {
  #(set-paper-size "a8landscape")
  page-breaking = #(lambda (book)
                     (format #t "~a ~a\n" book (ly:paper-book? book))
                     (ly:minimal-breaking book))
}
{ c'1 }
