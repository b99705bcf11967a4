// Each expected value is what Guile 2.2 gives.
import { expect, test } from 'vitest';
import { run } from '../testing.ts';

test.each([
  ['(let* ((s "abc") (l (list s))) (string-set! (car l) 0 #\\x) s)', '"xbc"'],
  ['(let ((s (string-copy "abc"))) ((lambda (t) (string-upcase! t 1)) s) s)', '"aBC"'],
  ['(let* ((s "abcd") (t (substring/shared s 1 3))) (string-fill! t #\\x) s)', '"axxd"'],
  ['(let* ((s "abcd") (t (substring s 0))) (string-copy! t 1 "xy") (list s t))', '("abcd" "axyd")'],
  ['(let ((l (string-split "a b" #\\space))) (string-set! (cadr l) 0 #\\x) l)', '("a" "x")'],
  ['(let ((s "a")) (list (eq? s s) (eqv? s (string-copy s)) (equal? s "a")))', '(#t #f #t)'],
  ['(let ((s "a")) (list (memq s (list "a" s 1)) (assq "a" \'(("a")))))', '(("a" 1) #f)'],
  [
    '(let ((h (make-hash-table))) (hash-set! h "a" 1) (hashq-set! h "b" 2) (list (hash-ref h "a") (hashq-ref h "b")))',
    '(1 #f)',
  ],
  ['(let ((l (list 2 3 1))) (list (sort! l <) l))', '((1 2 3) (2 3))'],
  ['(let ((l (list 1 2 3))) (list (reverse! l) l))', '((3 2 1) (1))'],
  ["(list (+ 1 (values 2 3)) (if (values #f 1) 1 2) (map floor/ '(7) '(2)))", '(3 2 (3))'],
  ["(call-with-values (lambda () (eval '(values 1 2) (current-module))) list)", '(1 2)'],
  [
    "(define down (case-lambda ((n) (receive (m) (- n 1) (if (= m 0) 'done (apply down (list m))))))) (down 20000)",
    'done',
  ],
  ['(let ((l (list 2 1))) (sort! l <) l)', '(1 2)'],
  ['(format #f "~,2f ~2,3$ ~4,1,,\'*f ~9,2,2e" 2.675 7 -12 0.5)', '"2.68 007.00 ****  5.00E-01"'],
  ['(format #f "~2{~a ~}~5,3,1,\'.a~:@r" \'(3 1 2) #t 49)', '"3 1 #t....XXXXVIIII"'],
  ['(list (integer->char 1) (string #\\nul #\\xa0))', '(#\\soh "\\x00\\xa0")'],
  ['(match:start (string-match "^b" "abb" 1))', '1'],
  ['(format #f "~a ~a" (string->symbol "a b") \'c)', '"#{a b}# c"'],
  ['(inexact->exact 0.1)', '3602879701896397/36028797018963968'],
  ['(* (expt 2/3 50) (expt 3 50))', '1125899906842624'],
  ['(list (floor (- (expt 1/3 50))) (< (- 1 (expt 1/3 50)) 1))', '(-1 #t)'],
  ['(list (sqrt -4) (* 1+2i 3-i) (magnitude 3+4i) (real? +i))', '(0.0+2.0i 5.0+5.0i 5.0 #f)'],
  ['(map procedure-documentation (list (lambda () "Doc." 1) (lambda () "a")))', '("Doc." #f)'],
  [
    '(define p (list 1)) (define-syntax head (identifier-syntax (_ (car p)) ((set! _ v) (set-car! p v)))) (set! head (+ head 1)) p',
    '(2)',
  ],
])('%s gives %s', (source, expected) => {
  expect(run(source)).toBe(expected);
});
