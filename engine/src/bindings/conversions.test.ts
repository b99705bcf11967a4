import { expect, it } from 'vitest';
import { engraveText, marksOf, messagesOf, printedBy } from '../testing.ts';

const DATE = '(ly:make-regex "(\\\\d{4})\\\\-([[:digit:]]+)(x)?")';

it.each([
  ['(ly:version)', '(2 26 0)'],
  ['(ly:duration->number (ly:make-duration 2 1))', '3/8'],
  ['(ly:duration->string (ly:number->duration 7/16))', '4..'],
  ['(round (to-staff-space 20))', '4.0'],
  ['(normalize-color "#ff000000")', '(1.0 0.0 0.0 0.0)'],
  ["(unspecified-music? (make-music 'Music))", '#t'],
  ['(begin (note-names-language "english") input-language)', 'english'],
  [
    "(begin (ly:parser-define-once! 'v 1) (ly:parser-define-once! 'v 2) (ly:parser-lookup 'v))",
    '1',
  ],
  [`(ly:regex-replace ${DATE} "in 1685-03." 2 "/" 1)`, 'in 03/1685.'],
  [`(ly:regex-match-positions (ly:regex-exec ${DATE} "𝄞 1685-03") 2)`, '(7 . 9)'],
  [`(ly:regex-match-substring (ly:regex-exec ${DATE} "1685-03") 3)`, '#f'],
  ['(ly:regex-split (ly:make-regex "(?i)x+") "aXxbx")', '(a b )'],
  ['(ly:regex-match-suffix (ly:regex-exec (ly:make-regex (ly:regex-quote "$2")) "a$2b"))', 'b'],
  ["(list-pad-left '(a) 4 1 2)", '(1 2 1 a)'],
  ["(group-into-ranges '(9 1 2 5))", '((1 . 2) (5 . 5) (9 . 9))'],
  ["(flat-zip-longest '(a b) '(1))", '(a 1 b)'],
  ["(index-map cons '(a b))", '((0 . a) (1 . b))'],
  ['(bit-list->int (int->bit-list 11 8))', '11'],
  [
    "(call-with-values (lambda () (fold-values (lambda (x s p) (values (+ x s) (* x p))) '(2 3) 0 1)) list)",
    '(5 6)',
  ],
  ['(markup->string (markup #:push-to-tag \'a "x" #:line (#:tag \'a "y" #:tag \'b "z")))', 'x y z'],
  [
    "(begin (define-tag-group '(a b)) (add-to-tag-group '(a b) '(c)) (tag-group-get 'c))",
    '(a b c)',
  ],
  ["(reset-tag-group '(a b))", 'tag group (a b) not found'],
])('%s gives %s', (expression, result) => {
  expect(printedBy(`\\version "2.26.0" #(display ${expression})`)).toBe(result);
});

it('warns of a context property that is not as checked', () => {
  const checks = `\\set Staff.fontSize = 2 \\contextPropertyCheck Staff.fontSize 2
    \\contextPropertyCheck Staff.fontSize 3 \\contextPropertyCheck Score.fontSize 2`;
  expect(messagesOf(`\\new Staff { ${checks} c1 }`)).toEqual([
    expect.stringContaining('Staff.fontSize is 2; expected 3'),
    expect.stringContaining('Score.fontSize is unset; expected 2'),
  ]);
});

it('chooses a value by the direction of a grob', () => {
  const texts = marksOf(
    'sign = -\\tweak text #(grob::directional-value "low" "high") -"x" { c1_\\sign c1^\\sign }',
    'TextScript',
  );
  expect(texts.map(({ text }) => text)).toEqual(['low', 'high']);
});

it.each([
  [{ first: 'R1*2' }, 2],
  [{ last: 'R1*3' }, 3],
])('engraves only a part with %o', (options, count) => {
  const { signature } = engraveText('{ \\*6 c1 }', { options });
  const marks = signature?.pages[0].systems.flat() ?? [];
  expect(marks.filter(({ grob }) => grob === 'NoteHead')).toHaveLength(count);
});

it('measures in the staff size of the option', () => {
  const source = '#(ly:warning "~a" (round (to-staff-space 20)))';
  const { diagnostics } = engraveText(source, { options: { 'staff-size': 10 } });
  expect(diagnostics[0].message).toBe('8.0');
});

it('scales fingering in markup with the text in 2.26 alone', () => {
  const width = (version: string): number => {
    const source = `\\version "${version}" { c1^\\markup \\fontsize #6 \\finger 1 }`;
    const [{ left, right }] = marksOf(source, 'TextScript');
    return right - left;
  };
  expect(width('2.26.0') / width('2.24.0')).toBeCloseTo(2, 0);
});
