\version "2.24.0"
\header {
  texidoc = "A command's property has a default and can be overridden: the second rule is twice as
  long."
}
#(define-markup-command (rule layout props) () #:properties ((reach 3))
   (make-filled-box-stencil (cons 0 reach) '(0 . 0.5)))
\markup \column { \rule \override #'(reach . 6) \rule }
