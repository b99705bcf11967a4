\version "2.24.0"
\header {
  texidoc = "Pages and rows know their kinds, and a row gives its ink and the span of its staves,
    which are logged."
}
\paper {
  #(use-modules (lily paper-system))
  #(set-paper-size "a7")
  #(define (page-post-process paper pages)
     (let* ((page (car pages)) (row (car (ly:prob-property page 'lines))))
       (format #t "row is a system ~a, a page ~a\n"
               (ly:prob-type? row 'paper-system) (ly:prob-type? row 'page))
       (format #t "page is a page ~a\n" (ly:prob-type? page 'page))
       (format #t "ink ~,1f high, staves ~,1f apart\n"
               (interval-length (paper-system-extent row Y))
               (interval-length (paper-system-staff-extents row)))))
}
<< \new Staff { c'1 } \new Staff { e'1 } >>
