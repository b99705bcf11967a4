\version "2.24.0"
\header {
  texidoc = "A label lies on the column of its own moment only. The last column allows a page
    break even when the others do not."
}
#(define (show column)
   (if (zero? (ly:item-break-dir column))
       (format #t "~a ~a\n" (ly:grob-property column 'labels)
               (eq? 'allow (ly:grob-property column 'page-break-permission)))))
\layout {
  \override Score.NonMusicalPaperColumn.before-line-breaking = #show
  \override Score.NonMusicalPaperColumn.page-break-permission = ##f
}
{ c''1 \label #'here d''1 e''1 }
