\version "2.24.0"
\header { texidoc = "The finished paper holds the page of each label, which a procedure logs." }
\paper {
  #(set-paper-size "a8landscape") first-page-number = 7
  #(define (page-post-process paper pages)
     (let ((table (ly:output-def-lookup paper 'label-page-table)))
       (format #t "start ~a, end ~a\n" (assq-ref table 'start) (assq-ref table 'end))))
}
\label #'start
{ c'1 \pageBreak d'1 \label #'end e'1 }
