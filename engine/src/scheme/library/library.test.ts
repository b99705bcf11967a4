import { expect, test } from 'vitest';
import { run } from '../testing.ts';

// Each expected value is what Guile 2.2 writes.
test.each([
  [
    'the longest alternative matches',
    '(match:substring (string-match "(es|eses)" "ceses"))',
    '"eses"',
  ],
  ['also in a substitution', `(regexp-substitute/global #f "a|ab" "abab" 'pre "x" 'post)`, '"xx"'],
  ['a change of case keeps the length', '(string-upcase "straße")', '"STRAßE"'],
  ['filter! changes its list', '(let ((l (list 1 2 3))) (filter! odd? l) l)', '(1 3)'],
  ['strftime knows the day of the year', '(strftime "%j %u" (gmtime 86400))', '"002 5"'],
  [
    'fractions stay exact, and a real makes a result inexact',
    '(list (+ 1/3 1/6) (/ 6 4) (* 2 0.5) (/ 6 3) (- 1/2 0.5) (expt 2 -2) (expt 2.0 3))',
    '(1/2 3/2 1.0 2 0.0 1/4 8.0)',
  ],
  [
    'integers grow without bound',
    '(list (expt 2 70) (* 99999999999 99999999999) (modulo (expt 7 30) 11) (quotient (expt 10 20) -3))',
    '(1180591620717411303424 9999999999800000000001 1 -33333333333333333333)',
  ],
  [
    "rounding goes to even, and modulo takes the divisor's sign",
    '(list (round 2.5) (round 7/2) (floor -1/2) (modulo -7 2) (remainder -7 2) (max 1 2.0))',
    '(2.0 4 -1 1 -1 2.0)',
  ],
  [
    'roots of squares are exact',
    '(list (sqrt 16) (sqrt 1/4) (sqrt 2) (exact->inexact 1/8) (inexact->exact 0.25) (rationalize 3/10 1/10))',
    '(4 1/2 1.4142135623730951 0.125 1/4 1/3)',
  ],
  [
    'numbers are read and written as Guile does',
    '(list 1e21 0.0001 0.001 -0.5 #xff (number->string 10 2) (string->number "1/2") (string->number "x"))',
    '(1.0e21 1.0e-4 0.001 -0.5 255 "1010" 1/2 #f)',
  ],
  [
    'folds take several lists',
    "(list (fold cons* '() '(a b) '(1 2)) (reduce max 0 '(1 5 2)) (append-map list '(1 2) '(3 4)) (iota 3 1 2))",
    '((b 2 a 1) 5 (1 3 2 4) (1 3 5))',
  ],
  [
    "sets keep Guile's order",
    "(list (delete-duplicates '(1 2 1 3)) (lset-difference eq? '(a b c) '(b)) (lset-union eq? '(a b) '(c a)) (list-index even? '(1 2)))",
    '((1 2 3) (a c) (c a b) 1)',
  ],
  [
    'sorting is stable',
    "(sort '((2 . a) (1 . b) (2 . c) (1 . d)) (lambda (a b) (< (car a) (car b))))",
    '((1 . b) (1 . d) (2 . a) (2 . c))',
  ],
  ['map stops at the shortest list', "(map + '(1 2 3) (circular-list 10 20))", '(11 22 13)'],
  [
    'association lists are changed in place',
    "(let ((a (list (cons 'k 1)))) (assq-set! a 'k 2) (assq-set! a 'j 3))",
    '((j . 3) (k . 2))',
  ],
  [
    'hash tables compare by value or by identity',
    "(let ((h (make-hash-table))) (hash-set! h '(1 2) 'x) (list (hash-ref h (list 1 2)) (hashq-ref h (list 1 2) 'no)))",
    '(x no)',
  ],
  [
    'strings are padded, split and trimmed',
    '(list (string-pad "7" 3 #\\0) (string-split "a,b,,c" #\\,) (string-index "abc" #\\c) (string-trim-both " a ") (string-tokenize " a b"))',
    '("007" ("a" "b" "" "c") 2 "a" ("a" "b"))',
  ],
  [
    'a character is a code point',
    '(list (string-length "a𝄞b") (string-join \'("a" "b") "-") (string-capitalize "hi there") #\\space #\\a "q\\"\\n")',
    '(3 "a-b" "Hi There" #\\space #\\a "q\\"\\n")',
  ],
  [
    'format writes numbers',
    '(format #f "~a|~s|~5d|~3,\'0d|~,2f|~@r|~r|~:r|~x|~$" "a" "b" 42 7 3.14159 1994 42 3 255 2)',
    '"a|\\"b\\"|   42|007|3.14|MCMXCIV|forty-two|third|ff|2.00"',
  ],
  [
    'format iterates and chooses',
    "(format #f \"~{~a~^, ~}|~[zero~;one~]|~:[no~;yes~]|~(AB~)|~a item~:p|~5a|~5@a|\" '(1 2 3) 1 #f 2 'x 'y)",
    '"1, 2, 3|one|no|ab|2 items|x    |    y|"',
  ],
  [
    'a global substitution replaces every match',
    '(regexp-substitute/global #f "([[:digit:]]+)-" "a12-b3-c" \'pre "<" 1 ">" \'post)',
    '"a<12>b<3>c"',
  ],
  [
    'a match gives its groups',
    '(match:substring (string-match "^([a-z]+)\\\\.(.*)$" "song.ly") 2)',
    '"ly"',
  ],
  [
    'output can be collected in a string',
    '(with-output-to-string (lambda () (write \'a) (display " ") (write "b")))',
    '"a \\"b\\""',
  ],
  ['read skips comments', '(read (open-input-string "#;skipped (a . [b #| c |# d])"))', '(a b d)'],
])('%s', (_rule, source, expected) => {
  expect(run(source)).toBe(expected);
});
