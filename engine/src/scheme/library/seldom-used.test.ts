// The answers are those of GNU LilyPond 2.24.1.
import { expect, test } from 'vitest';
import { printedBy } from '../../testing.ts';

test.each([
  ['(char-set-fold cons \'() (->char-set "cab"))', '(#\\c #\\b #\\a)'],
  [
    '(list (char-set= (char-set #\\a) (->char-set #\\a)) (char-set<= char-set:digit (char-set #\\1)) (char-set-count char-numeric? (->char-set "a12")) (char-set-every char-upcase (->char-set "ab")) (char-set-any char-numeric? (->char-set "ab")))',
    '(#t #f 2 #t #f)',
  ],
  [
    "(char-set->list (char-set-unfold null? car cdr '(#\\b #\\a) (char-set #\\z)))",
    '(#\\a #\\b #\\z)',
  ],
  [
    '(let* ((s (->char-set "ab")) (c (char-set-cursor-next s (char-set-cursor s)))) (list (char-set-ref s c) (end-of-char-set? (char-set-cursor-next s c))))',
    '(#\\b #t)',
  ],
  ["(map char-general-category '(#\\a #\\A #\\1 #\\space #\\+))", '(Ll Lu Nd Zs Sm)'],
  [
    '(list (string-unfold null? car cdr \'(#\\a #\\b) "x" (const "y")) (string-unfold-right null? car cdr \'(#\\a #\\b) "x" (const "y")))',
    '("xaby" "ybax")',
  ],
  [
    '(list (string-compare "abd" "abc" (const \'<) (const \'=) identity) (string-compare-ci "AB" "ab" list identity list) (string-compare "a" "ab" identity list list))',
    '(2 2 1)',
  ],
  [
    '(map (lambda (split) (list (split #\\/ "a/b/c" list) (split #\\/ "abc" list))) (list split-after-char split-before-char split-discarding-char split-after-char-last split-before-char-last split-discarding-char-last))',
    '((("a/" "b/c") ("abc" "")) (("a" "/b/c") ("abc" "")) (("a" "b/c") ("abc" "")) (("a/b/" "c") ("" "abc")) (("a/b" "/c") ("" "abc")) (("a/b" "c") ("abc" "")))',
  ],
  [
    '(map (lambda (separate) (separate #\\/ "a/b/" list)) (list separate-fields-after-char separate-fields-before-char separate-fields-discarding-char))',
    '(("a/" "b/" "") ("a" "/b" "/") ("a" "b" ""))',
  ],
  [
    '(list (sans-surrounding-whitespace " a ") (string-prefix=? "a" "ab") (rassoc 2 \'((a . 1) (b . 2))))',
    '("a" #t (b . 2))',
  ],
  [
    '(list (centered-quotient 123 10) (centered-remainder 127 10) (centered-quotient -125 -10) (centered-remainder 125 -10) (round-ash 5 -1) (round-ash 7 -1))',
    '(12 -3 12 -5 2 4)',
  ],
  [
    '(let ((t (make-hash-table)) (h (lambda (k n) 0)) (a (lambda (k l) (find (lambda (e) (string-ci=? k (car e))) l)))) (hashx-set! h a t "Do" 1) (hashx-set! h a t "DO" 2) (list (hashx-ref h a t "do") (hash-count (const #t) t)))',
    '(2 1)',
  ],
  ["(let ((a (make-array 0 2 '(1 2)))) (array-index-map! a +) a)", '#2@0@1((1 2) (2 3))'],
  [
    "(let ((v (vector 4 3 2 1)) (l (list 1 2 3))) (restricted-vector-sort! v < 1 3) (list-cdr-set! l 1 '(9)) (list v l))",
    '(#(4 2 3 1) (1 2 9))',
  ],
  [
    '(let ((f (make-fluid 1))) (provide \'house) (list (with-fluid* f 2 (lambda () (fluid-ref f))) (provided? \'house) (provided? \'home) (parse-path "a:b" \'("c"))))',
    '(2 #t #f ("a" "b" "c"))',
  ],
  ['((case-lambda* ((a #:optional (b 2)) (list a b))) 1)', '(1 2)'],
])('%s', (expression, written) => {
  expect(printedBy(`#(write ${expression})`)).toBe(written);
});
