\version "2.24.0"
\header {
  texidoc = "An optional argument that does not fit is skipped with all that follow it, up to the
    next needed one; \\default skips them outright."
}
five = #(define-void-function (a b c d e) ((number? 1) (string? "b") symbol? (number? 4) pair?)
       (format #t "~s\n" (list a b c d e)))
last = #(define-void-function (a b) (symbol? (number? 2)) (format #t "~s\n" (list a b)))
\five #'c #'(e)
\five 5 "x" #'c 6 #'(e)
\five 5 #'c 6 #'(e)
\five \default #'c \default #'(e)
\last x \default
\last x 7
#(five 'c '(e))
#(five 'c 6 '(e))
#(five 5 "x" 'c '(e))
#(define (key thunk) (catch #t thunk (lambda (key . rest) (format #t "refused\n"))))
#(key (lambda () (five 5 "x" 'c 6 '(e) 7)))
