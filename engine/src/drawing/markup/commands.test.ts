import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf, printedBy } from '../../testing.ts';

const PROBE = `#(define-markup-command (probe layout props m) (markup?)
  (let* ((s (interpret-markup layout props m)) (x (ly:stencil-extent s X)) (y (ly:stencil-extent s Y)))
    (for-each (lambda (n) (display (exact->inexact n)) (display " ")) (list (car x) (cdr x) (car y) (cdr y)))
    s))`;

function boxOf(markup: string): { left: number; right: number; bottom: number; top: number } {
  const [left, right, bottom, top] = printedBy(`${PROBE} \\markup \\probe ${markup}`)
    .split(' ')
    .map(Number);
  return { left, right, bottom, top };
}

function block(width: number, height: number = 1): string {
  return `\\filled-box #'(0 . ${width}) #'(0 . ${height}) #0`;
}

describe('lines and columns', () => {
  it('puts one word space between words, and none beside a space or an empty string', () => {
    expect(boxOf(`\\line { ${block(2)} "" ${block(3)} }`).right).toBeCloseTo(5.6);
    expect(boxOf(`\\line { ${block(2)} \\hspace #1 ${block(3)} }`).right).toBeCloseTo(6.6);
  });

  it('keeps baselines a skip apart, and more for tall lines', () => {
    expect(boxOf(`\\column { ${block(1)} ${block(1)} }`).bottom).toBeCloseTo(-3);
    expect(boxOf(`\\column { ${block(1)} ${block(1, 5)} }`).bottom).toBeCloseTo(-5);
  });

  it('scales the spacing with the font size', () => {
    expect(boxOf(`\\fontsize #6 \\column { ${block(1)} ${block(1)} }`).bottom).toBeCloseTo(-6);
  });

  it('fills a line to its width, even if its two words overlap', () => {
    const filled = (width: number): number =>
      boxOf(`\\override #'(line-width . ${width}) \\fill-line { ${block(4)} ${block(4)} }`).right;
    expect(filled(20)).toBeCloseTo(20);
    expect(filled(5)).toBeCloseTo(5);
  });

  it('wraps words, and stretches all lines but the last when justifying', () => {
    const words = `{ ${Array<string>(3).fill(block(4)).join(' ')} }`;
    const ragged = boxOf(`\\override #'(line-width . 10) \\wordwrap ${words}`);
    expect([ragged.right, ragged.bottom]).toEqual([expect.closeTo(8.6), expect.closeTo(-3)]);
    expect(boxOf(`\\override #'(line-width . 10) \\justify ${words}`).right).toBeCloseTo(10);
  });
});

describe('markup lists', () => {
  it('are set with the properties of the commands that are mapped over them', () => {
    const lines = `\\column \\override #'(baseline-skip . 9) \\column-lines { ${block(1)} }`;
    expect(boxOf(lines).top).toBeCloseTo(6);
  });

  it('open a column by three staff spaces for each unit of vspace', () => {
    expect(boxOf(`\\column { ${block(1)} \\vspace #1 ${block(1)} }`).bottom).toBeCloseTo(-6);
  });
});

describe('graphics', () => {
  it('adds the padding and the line to a boxed markup', () => {
    expect(boxOf(`\\box ${block(2)}`).right).toBeCloseTo(2.3);
  });

  it('measures a path by its curve, not by its control points', () => {
    expect(boxOf(`\\path #0 #'((curveto 0 4 2 4 2 0))`).top).toBeCloseTo(3);
  });

  it('names a PostScript operator that it lacks, and stops a program that never ends', () => {
    expect(messagesOf('\\markup \\postscript "1 1 moveto colorimage"').join()).toContain(
      'colorimage',
    );
    expect(messagesOf('\\markup \\postscript "/a { a } def a"').join()).toContain('runs so long');
  });
});

describe('plain text', () => {
  const plain = (markup: string): string =>
    printedBy(`#(display (markup->string #{ \\markup ${markup} #}))`);

  it('keeps the words and drops the formatting', () => {
    expect(plain('{ \\bold Suite \\concat { No. \\italic 2 } \\hspace #1 }')).toBe('Suite No.2');
  });

  it('leaves out markups that are only measured', () => {
    expect(plain('\\with-dimensions-from gauge shown')).toBe('shown');
  });
});

describe('words spread over a line', () => {
  /** The middle word is a staff, as the signature tells where that stands. */
  function middleOf(command: string, first: number, version: string = '2.24.0'): number {
    const middle = `\\score { \\new Staff \\with { \\omit Clef \\omit TimeSignature } { s1 } }`;
    const source = `\\version "${version}" \\markup \\override #'(line-width . 60) \\${command} { ${block(first)} ${middle} ${block(2)} }`;
    const [staff] = marksOf(source, 'StaffSymbol');
    return (staff.left + staff.right) / 2;
  }

  it('centres an inner word on its station, unless in 2.26 the first pushes it on', () => {
    expect(middleOf('fill-line', 45)).toBeCloseTo(middleOf('fill-line', 2));
    const pushedBy = (first: number): number => middleOf('fill-line', first, '2.26.0');
    expect(pushedBy(12)).toBeCloseTo(pushedBy(2));
    expect(pushedBy(45) - pushedBy(40)).toBeCloseTo(5);
  });

  it('shares the white evenly in a justified line', () => {
    expect(middleOf('justify-line', 12) - middleOf('justify-line', 2)).toBeCloseTo(5);
  });
});

describe('notes in markup', () => {
  it('lengthen their stems by a space for each flag after the second', () => {
    const top = (value: number): number =>
      boxOf(`\\override #'(flag-style . flat-flag) \\note {${value}} #UP`).top;
    expect([4, 16, 32, 64].map(top)).toEqual([3, 3, 4, 5].map((each) => expect.closeTo(each)));
  });

  it('move their dots past the flag of a stem of the usual length only', () => {
    const right = (stem: number): number => boxOf(`\\note {8..} #${stem}`).right;
    expect(right(1) - right(1.5)).toBeCloseTo(0.5);
  });
});

describe('leaders', () => {
  it('are drawn once, before the markups that they join', () => {
    const loud = `#(define-markup-command (loud layout props m) (string?)
      (display m) (interpret-markup layout props m))`;
    const source = `${loud} \\markup \\fill-with-pattern #1 #RIGHT \\loud "." \\loud a \\loud b`;
    expect(printedBy(source)).toBe('.ab');
  });
});
