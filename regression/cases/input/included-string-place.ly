\version "2.24.0"
\header {
  texidoc = "Text that Scheme includes is read next, before what follows it, and has a name of its
    own in places."
}
here = #(define-void-function () ()
          (format #t "~a\n" (basename (car (ly:input-file-line-char-column (*location*))))))
insert = #(define-void-function (text) (string?) (ly:parser-include-string text))
{ c'4 \insert "\\here d'4" e'4 $(ly:parser-include-string "f'4") \here }
