\version "2.24.0"
\header { texidoc = "Procedures of the paper draw a boxed title, a footer with the page's number, and a stamp in the margin." title = "Boxed" }
#(define (drawn paper text) (interpret-markup paper (layout-extract-page-properties paper) text))
\paper {
  #(set-paper-size "a7landscape")
  #(define (book-title paper headers) (drawn paper (markup #:box (module-ref (car headers) 'title))))
  #(define (make-footer page)
     (drawn (ly:paper-book-paper (ly:prob-property page 'paper-book))
            (format #f "leaf ~a" (ly:prob-property page 'page-number))))
  #(define (page-post-process paper pages)
     (ly:prob-set-property! (car pages) 'stencil
       (ly:stencil-add (ly:prob-property (car pages) 'stencil)
                       (ly:stencil-translate (drawn paper "proof") '(48 . -4)))))
}
{ c''1 }
