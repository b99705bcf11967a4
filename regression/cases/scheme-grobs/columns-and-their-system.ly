\version "2.24.0"
\header {
  texidoc = "Scheme finds each column's parent and its place in the bar. Within a bar, no column
    allows a line break, a page break or a page turn."
}
#(define (name grob) (assq-ref (ly:grob-property grob 'meta) 'name))
#(define (show column)
   (if (not (= 1 (ly:item-break-dir column)))
       (format #t "~a of ~a at ~a: ~a\n" (name column) (name (ly:grob-parent column X))
               (ly:grob-property column 'rhythmic-location)
               (map (lambda (key) (ly:grob-property column key))
                    '(line-break-permission page-break-permission page-turn-permission)))))
\layout {
  \context {
    \Score
    \override PaperColumn.before-line-breaking = #show
    \override NonMusicalPaperColumn.before-line-breaking = #show
    \override NonMusicalPaperColumn.page-turn-permission = #'allow
  }
}
{ c''2 d'' e''1 }
