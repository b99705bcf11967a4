import { expect, test } from 'vitest';
import { run } from '../testing.ts';

// Each expected value is what Guile 2.2 writes.
test.each([
  [
    'a named let loops in constant space',
    '(let loop ((i 0) (sum 0)) (if (= i 100000) sum (loop (+ i 1) (+ sum i))))',
    '4999950000',
  ],
  [
    'mutual tail calls do not count as depth',
    '(letrec ((ev? (lambda (n) (or (zero? n) (od? (- n 1))))) (od? (lambda (n) (and (> n 0) (ev? (- n 1)))))) (ev? 50001))',
    '#f',
  ],
  [
    'each turn of do has its own variable',
    "(map (lambda (f) (f)) (do ((i 0 (1+ i)) (all '() (cons (lambda () i) all))) ((= i 3) all)))",
    '(2 1 0)',
  ],
  ['define takes a curried head', '(let () (define ((adder a) b) (+ a b)) ((adder 2) 3))', '5'],
  [
    'optional and keyword parameters have defaults',
    '(let () (define* (f a #:optional (b (* a 2)) #:key (c 7)) (list a b c)) (list (f 1) (f 1 5 #:c 0) (f 1 #:c 3)))',
    '((1 2 7) (1 5 0) (1 2 3))',
  ],
  [
    'cond passes a value on with =>',
    "(cond ((assv 2 '((1 . a) (2 . b))) => cdr) (else 'none))",
    'b',
  ],
  [
    'case compares with eqv?',
    "(case (* 2 3) ((2 3 5) 'prime) ((4 6) 'composite) (else 'other))",
    'composite',
  ],
  [
    'quasiquote splices, also in vectors and tails',
    "(let ((x '(2 3))) `(1 ,@x #(,(car x)) . ,(cadr x)))",
    '(1 2 3 #(2) . 3)',
  ],
  [
    'only the innermost level of a nested quasiquote is evaluated',
    '(let ((x 1)) (cadr (cadr (cadr (cadr `(a `(b ,(c ,x))))))))',
    '(c 1)',
  ],
  [
    "a macro's own variable does not capture the user's",
    '(let-syntax ((swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))) (let ((tmp 1) (y 2)) (swap! tmp y) (list tmp y)))',
    '(2 1)',
  ],
  [
    "the user's variables do not capture a macro's keywords",
    '(let () (define-syntax my-or (syntax-rules () ((_) #f) ((_ a b ...) (let ((t a)) (if t t (my-or b ...)))))) (let ((t 5) (if list)) (my-or #f t)))',
    '5',
  ],
  [
    'ellipses nest',
    "(let () (define-syntax rows (syntax-rules (=>) ((_ (k => v ...) ...) '((k ...) (v ... end) ...)))) (rows (a => 1 2) (b =>)))",
    '((a b) (1 2 end) (end))',
  ],
  [
    'define-macro works inside a body',
    '(let () (define-macro (twice x) `(begin ,x ,x)) (define n 0) (twice (set! n (1+ n))) n)',
    '2',
  ],
  [
    'call/cc escapes',
    "(call/cc (lambda (out) (for-each (lambda (x) (if (negative? x) (out x))) '(1 -2 3)) 'none))",
    '-2',
  ],
  [
    'catch gets what was thrown, after dynamic-wind has left',
    "(let ((log '())) (catch 'oops (lambda () (dynamic-wind noop (lambda () (throw 'oops 1 2)) (lambda () (set! log '(left))))) (lambda (key . args) (list key args log))))",
    '(oops (1 2) (left))',
  ],
  [
    'a built-in error can be caught by its key',
    "(catch 'wrong-type-arg (lambda () (car 1)) (lambda (key . rest) key))",
    'wrong-type-arg',
  ],
  [
    'let-values binds a rest',
    '(let-values (((a . b) (values 1 2 3)) ((c) (values 4))) (list a b c))',
    '(1 (2 3) 4)',
  ],
  ['and-let* stops at the first false', '(and-let* ((x 3) ((odd? x)) (y (* x x))) (+ x y))', '12'],
  ['cut fills its slots', "(map (cut - <> 1) '(1 2))", '(0 1)'],
  [
    'parameterize restores the old value',
    '(let ((p (make-parameter 1))) (list (parameterize ((p 2)) (p)) (p)))',
    '(2 1)',
  ],
  ['while can be broken', '(let ((i 0)) (while #t (set! i (1+ i)) (if (> i 4) (break))) i)', '5'],
  [
    'records have accessors, modifiers and a predicate',
    '(let () (define-record-type point (make-point x y) point? (x px set-px!) (y py)) (define p (make-point 1 2)) (set-px! p 5) (list (px p) (py p) (point? p) (point? 1)))',
    '(5 2 #t #f)',
  ],
  [
    'match takes lists apart',
    '(match \'(1 (2 3 4) "s") ((a (b c ...) (? string? s)) (list a b c s)))',
    '(1 2 (3 4) "s")',
  ],
  [
    'match tries clauses in order',
    "(match '(add 1 2) (`(sub ,a ,b) (- a b)) (('add a b) (+ a b)))",
    '3',
  ],
  [
    'case-lambda chooses by the count of arguments',
    "((case-lambda ((a) 'one) ((a . b) 'many)) 1 2)",
    'many',
  ],
])('%s', (_rule, source, expected) => {
  expect(run(source)).toBe(expected);
});
