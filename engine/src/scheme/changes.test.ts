import { expect, test } from 'vitest';
import { engraveText } from '../testing.ts';

const LENGTHS = "(assq-ref details 'lengths)";

test.each([
  "(assq-set! details 'lengths '(9 9 9 9))",
  "(assq-remove! details 'beamed-lengths) (assq-remove! details 'lengths)",
  `(set-car! ${LENGTHS} 9)`,
  `(set-cdr! ${LENGTHS} '(9))`,
  `(list-set! ${LENGTHS} 1 9)`,
  `(append! ${LENGTHS} '(9))`,
  `(sort! ${LENGTHS} >)`,
  `(delete! 4.25 ${LENGTHS})`,
  "(vector-set! orders 0 '())",
  "(vector-fill! orders '())",
  `(set-car! ${LENGTHS} 9) (error "stop")`,
])('what a file does to built-in data by %s ends with that file', (change) => {
  const source = `{ \\applyContext #(lambda (context)
    (let ((details (assq-ref (ly:context-grob-definition context 'Stem) 'details))
          (orders (assq-ref (ly:context-grob-definition context 'BreakAlignment) 'break-align-orders)))
      (write (list details orders)) (newline) ${change} (write (list details orders)))) c4 }`;
  const first = engraveText(source).printed;
  const [before, after] = first.split('\n');
  expect(before).toContain('(lengths 3.5');
  expect(after).not.toBe(before);
  expect(engraveText(source).printed).toBe(first);
});
