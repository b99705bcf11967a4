\version "2.24.0"
\header {
  texidoc = "A procedure refuses a wrong number of arguments and an argument of a wrong type, and
    the error gives its position."
}
\include "show.ily"
#(use-modules (ice-9 regex))
#(define-syntax-rule (position expression)
   (catch 'wrong-type-arg (lambda () expression)
          (lambda (key who template values rest)
            (match:substring (string-match "position [0-9]+" (apply format #f template values))))))
#(show "counts" (try (car)) (try (car '(1) 2)) (try (cons 1)) (try (null?)) (try (null? 1 2))
       (try (string-length "a" "b")) (try (string-length)) (try (abs 1 2)))
#(show "positions" (position (ly:pitch-transpose (ly:make-pitch 0 0) 1))
       (position (symbol->string 1))
       (position (hash-ref 1 2)) (position (car 1)) )
#(show "lists" (map car 1) (for-each + '(1) 2) (apply + 1 2) (apply + 1 2 '(3)) (apply list '())
       (length '(1 . 2)) (list-head '(1 2) 2) (append '(1)) (append! (list 1)) (append!))
#(show "thrown" (catch 'a (lambda () (catch 'b (lambda () (throw 'a 1)) (const 'inner))) list)
       (catch #t (lambda () (error "bad" "part" 2))
              (lambda (key who template values rest) (apply format #f template values))))
