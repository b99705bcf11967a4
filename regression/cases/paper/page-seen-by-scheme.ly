\version "2.24.0"
\header {
  texidoc = "The stencil of a finished page spans the paper from its top left corner. With no labels
    the table of them is empty. Both are logged."
}
\paper {
  #(set-paper-size "a8landscape")
  #(define (page-post-process paper pages)
     (let* ((stencil (ly:prob-property (car pages) 'stencil))
            (x (ly:stencil-extent stencil X)) (y (ly:stencil-extent stencil Y)))
       (format #t "~,1f wide, ~,1f high\n" (interval-length x) (interval-length y))
       (format #t "~a\n" (ly:output-def-lookup paper 'label-page-table 'none))))
}
{ c'1 }
