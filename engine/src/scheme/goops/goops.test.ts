import { expect, test } from 'vitest';
import { run } from '../testing.ts';

const SHAPES = `(use-modules (oop goops))
(define-class <shape> ()
  (name #:init-value "shape" #:init-keyword #:name #:accessor name)
  (marks #:init-form (list 0) #:getter marks #:setter set-marks!)
  (count #:allocation #:class #:init-value 0)
  unset)
(define-class <round> (<shape>))
(define-class <filled> (<shape>))
(define-class <disc> (<round> <filled>)
  (radius #:init-keyword #:radius #:init-thunk (lambda () 1))
  (diameter #:allocation #:virtual #:accessor diameter
    #:slot-ref (lambda (d) (* 2 (slot-ref d 'radius)))
    #:slot-set! (lambda (d v) (slot-set! d 'radius (/ v 2)))))
(define disc (make <disc> #:name "disc"))`;

test.each([
  ['(list (name disc) (name (make <shape>)))', '("disc" "shape")'],
  ['(set! (name disc) "o") (set-marks! disc 5) (list (name disc) (marks disc))', '("o" 5)'],
  ['(eq? (marks disc) (marks (make <disc>)))', '#f'],
  ["(slot-set! disc 'count 3) (slot-ref (make <shape>) 'count)", '3'],
  ["(set! (diameter disc) 8) (slot-ref disc 'radius)", '4'],
  ["(list (slot-bound? disc 'unset) (slot-exists? disc 'other))", '(#f #f)'],
  [
    '(map class-name (class-precedence-list <disc>))',
    '(<disc> <round> <filled> <shape> <object> <top>)',
  ],
  [
    `(define-method (kinds (s <shape>)) '(shape))
     (define-method (kinds (s <filled>)) (cons 'filled (next-method)))
     (define-method (kinds (s <round>)) (cons 'round (next-method)))
     (kinds disc)`,
    '(round filled shape)',
  ],
  [
    `(define-method (kind x . more) 'any)
     (define-method (kind (x <number>)) 'number)
     (define-method (kind (x <integer>)) 'integer)
     (define-method (kind (x <list>)) 'list)
     (define-method (kind (x <list>) (y <string>)) 'two)
     (list (kind 1) (kind 1.5) (kind 1/2) (kind '()) (kind '(1) "a") (kind 1 2) (kind 'a))`,
    '(integer number number list two any any)',
  ],
  [
    `(define-method (initialize (s <round>) args) (next-method) (set! (name s) (length args)))
     (name (make <disc> #:radius 2))`,
    '2',
  ],
  [
    `(define-method (+ (a <shape>) (b <shape>)) (make <shape> #:name (string-append (name a) (name b))))
     (list (name (+ disc disc disc)) (+ 1 2 3))`,
    '("discdiscdisc" 6)',
  ],
  [
    `(define-method (write (s <shape>) port) (display (name s) port)) (format #f "~a" (list disc))`,
    '"(disc)"',
  ],
  [
    `(define-method (equal? (a <shape>) (b <shape>)) (equal? (name a) (name b)))
     (list (equal? (list disc) (list (shallow-clone disc))) (equal? disc (make <shape>)))`,
    '(#t #f)',
  ],
  ["(catch 'goops-error (lambda () (slot-ref disc 'unset)) (lambda _ 'caught))", 'caught'],
])('%s', (text, value) => {
  expect(run(`${SHAPES} ${text}`)).toBe(value);
});

test('a call that no method takes is named', () => {
  expect(() => run(`${SHAPES} (marks 3)`)).toThrow(/No applicable method .* in call \(marks 3\)/);
});

test('the names of GOOPS are bound only where it is asked for', () => {
  expect(run("(map defined? '(make class <list>))")).toBe('(#f #f #f)');
});
