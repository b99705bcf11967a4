\version "2.24.0"
\header {
  texidoc = "A procedure that is given the finished pages logs their numbers, which is the last,
    their lower edges, and which rows are titles."
}
\paper {
  #(set-paper-size "a7") horizontal-shift = 3\mm
  #(define (page-post-process paper pages)
     (for-each (lambda (page)
                 (format #t "page ~a last ~a edge ~,1f titles ~a\n"
                         (ly:prob-property page 'page-number)
                           (ly:prob-property page 'is-last-bookpart-page)
                         (ly:prob-property page 'bottom-edge)
                         (map (lambda (row) (ly:prob-property row 'is-title #f))
                           (ly:prob-property page 'lines))))
               pages))
}
\header { title = "Air" }
{ c'1 \pageBreak d'1 \break e'1 }
