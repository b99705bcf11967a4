import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FatalError } from '../base/index.ts';
import { printedBy } from '../testing.ts';
import { run } from './testing.ts';

function failureOf(source: string): FatalError {
  try {
    run(source);
  } catch (error) {
    if (error instanceof FatalError) return error;
    throw error;
  }
  throw new Error(`no error from ${source}`);
}

describe('limits', () => {
  test.each([
    ['(let loop () (loop))', 'steps'],
    ['(define (f) (+ 1 (f))) (f)', 'recursion depth'],
    ['(make-vector 1000000000 0)', 'memory'],
    ['(iota 1000000000)', 'memory'],
    ['(let loop ((s "ab")) (loop (string-append s s)))', 'memory'],
    ['(expt 7 (expt 10 9))', 'bits'],
    ['(define-macro (again) (list (quote again))) (again)', 'macro expansions'],
    ['('.repeat(5000), 'nesting'],
    ['(catch #t (lambda () (make-list 1000000000)) list)', 'memory'],
  ])(
    '%s is refused for its %s',
    (source, limit) => {
      expect(failureOf(source).message).toContain(limit);
    },
    30_000,
  );

  test('what is made and dropped again is not counted as memory', () => {
    const source = `#(define items '())
      #(do ((i 0 (1+ i))) ((= i 5000)) (set! items (append items (list i))))
      #(display (length items))`;
    expect(printedBy(source)).toBe('5000');
  });

  test('a recursion of a thousand levels is within them', () => {
    expect(run('(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1))))) (depth 1000)')).toBe(
      '1000',
    );
  });
});

describe('errors', () => {
  test('point to the call that failed, not to the expression that was evaluated', () => {
    const error = failureOf('(define (head x)\n  (car x))\n(head 5)');
    expect(`${error.location}`).toBe('test.scm:2:3');
    expect(error.message).toContain('expecting pair');
  });

  test('suggest the name that was meant', () => {
    expect(failureOf('(string-apend "a")').message).toContain("did you mean `string-append'");
  });

  test('point to the bracket that is not closed', () => {
    expect(`${failureOf('1\n (list (+ 1 2)').location}`).toBe('test.scm:2:2');
  });

  test('are all that random text can cause', () => {
    const words = `( ( ( ) ) ) ' \` , ,@ . #( #\\ #: " x 1 1/2 .5 #t ... define lambda let let* cond case do
      if set! match define-syntax syntax-rules define-macro car map apply list format string-ref =>`;
    const texts = fc.array(fc.constantFrom(...words.split(/\s+/)), { maxLength: 14 });
    const isHandled = (tokens: string[]): boolean => {
      try {
        return typeof run(`(${tokens.join(' ')})`) === 'string';
      } catch (error) {
        return error instanceof FatalError;
      }
    };
    fc.assert(fc.property(texts, isHandled), { seed: 1, numRuns: 500 });
  });
});

test('exact arithmetic obeys the distributive law, and division undoes multiplication', () => {
  const fraction = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 999 }))
    .map((terms) => terms.join('/'));
  const obeys = (a: string, b: string, c: string): boolean =>
    run(`(and (eqv? (* ${a} (+ ${b} ${c})) (+ (* ${a} ${b}) (* ${a} ${c})))
              (or (zero? ${b}) (eqv? (/ (* ${a} ${b}) ${b}) ${a})))`) === '#t';
  fc.assert(fc.property(fraction, fraction, fraction, obeys), { seed: 1 });
});
