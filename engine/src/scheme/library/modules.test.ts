import { expect, test } from 'vitest';
import { run } from '../testing.ts';

// Each expected value is what Guile 2.2 writes.
test.each([
  [
    'ports read from the current input',
    '(with-input-from-string "a,b c\\nd" (lambda () (let* ((a (read-delimited ",")) (b (read)) (c (read-line)) (line (port-line (current-input-port)))) (unread-char #\\x) (list a b c line (read-string) (eof-object? (read-char))))))',
    '("a" b " c" 1 "xd" #t)',
  ],
  [
    'a hook runs its procedures, the latest first',
    "(let ((h (make-hook 1)) (all '())) (add-hook! h (lambda (x) (set! all (cons x all)))) (add-hook! h (lambda (x) (set! all (cons (* 2 x) all)))) (run-hook h 3) (list all (hook-empty? h)))",
    '((3 6) #f)',
  ],
  [
    'a prompt is left with values',
    "(call-with-prompt 'out (lambda () (+ 1 (abort-to-prompt 'out 5 6))) (lambda (k a b) (list a b)))",
    '(5 6)',
  ],
  [
    'an array has bounds',
    "(let ((a (make-array 0 2 '(1 3)))) (array-set! a 7 1 2) (list a (array-ref a 1 2) (array-dimensions a) (array-in-bounds? a 2 1) (make-array 'x 2) (list->array 2 '((1 2) (3 4)))))",
    '(#2@0@1((0 0 0) (0 7 0)) 7 (2 (1 3)) #f #(x x) #2((1 2) (3 4)))',
  ],
  [
    'optional and keyword arguments come from a list',
    "(let ((rest '(1)) (keys '(#:b 2))) (let-optional rest ((a 5) (c 6)) (let-keywords keys #f ((b 0) (d 9)) (list a c b d))))",
    '(1 6 2 9)',
  ],
  [
    'queues',
    '(begin (use-modules (ice-9 q)) (let ((q (make-q))) (enq! q 1) (enq! q 2) (q-push! q 0) (let ((first (deq! q))) (list first (q-length q) (q-rear q) q))))',
    '(0 2 2 ((1 2) 2))',
  ],
  [
    'SRFI 43 passes the index first',
    "(begin (use-modules (srfi srfi-43)) (list (vector-map (lambda (i x) (* i x)) #(5 6 7)) (vector-fold (lambda (i s x) (cons x s)) '() #(1 2)) (vector-index even? #(1 2)) (vector-unfold (lambda (i s) (values s (* 2 s))) 3 1) (vector-binary-search #(1 3 5) 5 -)))",
    '(#(0 6 14) (2 1) 1 #(1 2 4) 2)',
  ],
  [
    'SRFI 69',
    "(begin (use-modules (srfi srfi-69)) (let ((t (alist->hash-table '((a . 1))))) (hash-table-update!/default t 'a 1+ 0) (list (hash-table-ref t 'a) (hash-table-ref/default t 'b 0) (hash-table-size t) (hash-table->alist t))))",
    '(2 0 1 ((a . 2)))',
  ],
  [
    'bits',
    "(begin (use-modules (srfi srfi-60)) (list (bitwise-and 12 10) (arithmetic-shift 1 4) (integer->list 6 4) (list->integer '(#t #f)) (bit-extract -1 1 5) (logcount -7) (modulo-expt 7 100 13)))",
    '(8 16 (#f #t #t #f) 2 15 2 9)',
  ],
  [
    'parts of strings',
    '(list (string< "" "1") (string<> "a" "a") (string-prefix-length "abc" "abd") (string-suffix-ci? "C" "abc") (string-prefix? "b" "abc" 0 1 1) (xsubstring "abc" 1 6) (string-count "aXa" #\\a 1) (char-set->list (char-set #\\b #\\a)))',
    '(#t #f 2 #t #t "bcabc" 1 (#\\a #\\b))',
  ],
  [
    'round reals take an exponent from ten million on',
    '(list 1e6 1e7 12345678.0 1.2345e8 (exp 0))',
    '(1000000.0 1.0e7 12345678.0 1.2345e8 1.0)',
  ],
  [
    'format writes reals as the manual says',
    '(format #f "~e ~f ~f ~3,2f ~4,2f ~$" 1 1e21 1.5e-5 0.5 -0.5 +inf.0)',
    '"1.0E+0 1000000000000000000000.0 0.000015 .50 -0.50 +inf.0"',
  ],
  [
    'odd symbols are written so that they are seen as such',
    '(map string->symbol \'("a b" "" "1" "a(b" "plain"))',
    '(#{a b}# #{}# #{1}# #{a\\x28;b}# plain)',
  ],
  [
    'more of SRFI 1',
    "(list (lset-xor eq? '(a b c d e) '(a e i o u)) (delete1! 1 (list 1 2 1)) (call-with-values (lambda () (unzip2 '((1 2) (3 4)))) list) (pair-fold-right cons '() '(1 2)))",
    '((i o u b c d) (2 1) ((1 3) (2 4)) ((1 2) (2)))',
  ],
])('%s', (_, text, written) => {
  expect(run(text)).toBe(written);
});

test("a part of an array is copied and a matrix is turned, as 2.26's manual says", () => {
  const copied = `(let ((all (make-array 0 2 3)))
    (array-copy/subarray! (list->array 2 '((1 2))) all 1 1) all)`;
  expect(run(copied)).toBe('#2((0 0 0) (0 1 2))');
  expect(run(`(matrix-rotate-counterclockwise (list->array 2 '((1 2 3) (4 5 6))))`)).toBe(
    '#2((3 6) (2 5) (1 4))',
  );
});
