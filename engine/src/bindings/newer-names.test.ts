import { expect, test } from 'vitest';
import { printedBy } from '../testing.ts';

test.each([
  ["(calc-measure-length '(((2 3) . 8) (2 . 4)))", '9/8'],
  ["(time-signature->fraction '((3 . 8) (2 . 4)))", '(7 . 8)'],
  ["(calc-submeasure-structure 1/8 '((3 . 8) (2 . 4)) '())", '(3 4)'],
  ["(tsig-abbr-expand '((3 2 8) (1 4)))", '(((3 2) . 8) (1 . 4))'],
  ['(tsig-abbr-expand 3)', '#f'],
  ["(optionally-grouped-beat-structure->beat-structure '((2 2) (3)))", '(2 2 3)'],
  ["(optionally-grouped-beat-structure->submeasure-structure '((2 2) (3)))", '(4 3)'],
  ["(calc-pattern-element '(0 (2 3) 6) 2)", '((14 15) 18)'],
  ['(map ly:note-scale? (list (ly:default-scale) 1))', '(#t #f)'],
  ['(equal? (ly:make-tmpfile-name "a") (ly:make-tmpfile-name "a"))', '#f'],
  [
    '(apply equal? (map (lambda (n) (ly:set-rand-seed n) (ly:make-tmpfile-name "a")) (list 5 5)))',
    '#t',
  ],
  [
    `(ly:music-property (apply-tag-operating-markup (const "x") #{ ^\\markup \\tag #'a b #}) 'text)`,
    '"x"',
  ],
])('%s', (expression, value) => {
  expect(printedBy(`#(write ${expression})`)).toBe(value);
});

test('a stem tells its outer heads, its nearest line and its side', () => {
  const printed = printedBy(`{ \\override Stem.after-line-breaking = #(lambda (stem)
    (let ((heads (ly:stem::extremal-heads stem)))
      (write (list (ly:grob-staff-position (car heads)) (ly:grob-staff-position (cdr heads))
        (closest-staff-line (ly:grob-object stem 'staff-symbol) 7)
        ((direction-scaled 2) stem))))) <g'' c'' e''> }`);
  expect(printed).toBe('(1 5 4 -2)');
});

test('the engraver of \\applyOutput can be removed by its newer name', () => {
  const applied = (change: string): string =>
    printedBy(
      `\\new Voice \\with { ${change} } { \\applyOutput Voice.Stem #(lambda _ (display 1)) c4 }`,
    );
  expect([applied(''), applied('\\remove Apply_output_engraver')]).toEqual(['1', '']);
});
