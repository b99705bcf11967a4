\version "2.24.0"
\header {
  texidoc = "Each system knows its page and its rank there, and each staff the depth of its system,
    which are logged."
}
\paper {
  #(set-paper-size "a8landscape") first-page-number = 4
  #(define (page-post-process paper pages)
     (for-each
      (lambda (row)
        (let* ((system (ly:prob-property row 'system-grob))
               (staves (ly:grob-object (ly:grob-object system 'vertical-alignment) 'elements)))
          (format #t "page ~a, rank ~a, at ~,1f\n"
                  (ly:grob-property system 'page-number) (ly:grob-property system 'rank-on-page)
                  (ly:grob-property (ly:grob-array-ref staves 0) 'system-Y-offset))))
      (apply append (map (lambda (page) (ly:prob-property page 'lines)) pages))))
}
{ c'1 \break d'1 \pageBreak e'1 }
