% (show LABEL EXPRESSION ...) prints the values on one line; for an error, its key.
#(define (value-or-key thunk)
   (catch #t thunk (lambda (key . details) (symbol-append '! key))))
#(define-syntax-rule (show label expression ...)
   (format #t "~a:~{ ~s~}\n" label
           (map value-or-key (list (lambda () expression) ...))))
% (try FORM) is for forms that may not even compile.
#(define-syntax-rule (try form) (eval 'form (current-module)))
