\version "2.24.0"
\header {
  texidoc = "A procedure that is given the finished pages logs their margins, and of each row its
    kind, its depth, its staves and the height of its ink."
  title = "Air"
}
#(define (show-row row)
   (let ((staves (ly:prob-property row 'staff-refpoint-extent '(0 . 0))))
     (format #t "  system ~a, book title ~a, at ~,1f, staves ~,1f, high ~,1f\n"
             (ly:paper-system? row) (ly:prob-property row 'is-book-title #f)
             (ly:prob-property row 'Y-offset) (interval-length staves)
             (interval-length (ly:stencil-extent (ly:prob-property row 'stencil) Y)))))
\paper {
  #(set-paper-size "a7") left-margin = 9\mm right-margin = 4\mm
  #(define (page-post-process paper pages)
     (for-each (lambda (page)
                 (format #t "page ~a, last ~a, left ~,1f, top ~,1f\n"
                         (ly:prob-property page 'page-number)
                         (ly:prob-property page 'is-bookpart-last-page)
                         (ly:prob-property page 'left-margin) (ly:prob-property page 'top-margin))
                 (for-each show-row (ly:prob-property page 'lines)))
               pages))
}
\score { << { c'1 \pageBreak d'1 } { e'1 f' } >> \header { piece = "Slow" } }
