import { expect, test } from 'vitest';
import { run } from '../testing.ts';

test.each([
  [
    'a template does not capture the names of its user',
    `(define-syntax either (lambda (x) (syntax-case x () ((_ a b) #'(let ((t a)) (if t t b))))))
     (let ((t 5) (if list)) (either #f t))`,
    '5',
  ],
  [
    'datum->syntax captures on purpose, also within another macro',
    `(define-syntax with-it (lambda (x) (syntax-case x ()
       ((k value body) (with-syntax ((it (datum->syntax #'k 'it))) #'(let ((it value)) body))))))
     (define-syntax-rule (twice value) (with-it value (* 2 it)))
     (list (with-it 3 (+ it 1)) (twice 4))`,
    '(4 8)',
  ],
  [
    'fenders and literals choose the clause',
    `(define-syntax kind (lambda (x) (syntax-case x (to)
       ((_ to) #''to) ((_ a) (identifier? #'a) #''name) ((_ a) #''other))))
     (list (kind to) (kind b) (kind 1))`,
    '(to name other)',
  ],
  [
    'quasisyntax splices what is computed',
    `(define-syntax counted (lambda (x) (syntax-case x ()
       ((_ a ...) #\`(list #,(length #'(a ...)) #,@(reverse #'(a ...)) a ...)))))
     (counted 7 8)`,
    '(2 8 7 7 8)',
  ],
  [
    'temporaries are distinct',
    `(define-syntax swap-all (lambda (x) (syntax-case x () ((_ (v e) ...)
       (with-syntax (((t ...) (generate-temporaries #'(v ...)))) #'(let ((t e) ...) (set! v t) ...))))))
     (define a 1) (define b 2) (swap-all (a b) (b a)) (list a b)`,
    '(2 1)',
  ],
  [
    'a local macro sees the variables around its definition',
    `(let ((n 1)) (define-syntax get (lambda (x) #'n)) (let ((n 2)) (list n get (get))))`,
    '(2 1 1)',
  ],
  [
    'a name can stand for an expression',
    `(define cell (list 4)) (define-syntax head (identifier-syntax (car cell))) (+ head 1)`,
    '5',
  ],
  [
    'a macro can define a macro',
    `(define-syntax-rule (define-lister name)
       (define-syntax name (syntax-rules () ((_ a (... ...)) (... (list 'name a ...))))))
     (define-lister all) (all 1 2)`,
    '(all 1 2)',
  ],
  [
    'a syntax parameter holds for the macros used in its body',
    `(define-syntax-parameter level (syntax-rules () ((_) 0))) (define-syntax-rule (ask) (level))
     (list (syntax-parameterize ((level (syntax-rules () ((_) 1)))) (ask)) (ask))`,
    '(1 0)',
  ],
])('%s', (_rule, text, value) => {
  expect(run(text)).toBe(value);
});

test('a use that fits no pattern is quoted in the error', () => {
  const text = `(define-syntax one (lambda (x) (syntax-case x () ((_ a) #'a)))) (one 1 2)`;
  expect(() => run(text)).toThrow('failed to match any pattern in form (one 1 2)');
});
