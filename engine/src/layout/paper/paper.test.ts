import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf, printedBy } from '../../testing.ts';

const MM_PER_STAFF_SPACE = (5 * 25.4) / 72.27;

/** Where the staff starts and ends on each page, in whole millimetres. */
function staffEnds(paper: string): number[][] {
  const source = `\\paper { ${paper} indent = 0 } { b'1 \\pageBreak b'1 }`;
  return marksOf(source, 'StaffSymbol').map(({ left, right }) =>
    [left, right].map((x) => Math.round(x * MM_PER_STAFF_SPACE)),
  );
}

describe('paper sizes', () => {
  const sized = (call: string): number[] =>
    printedBy(
      `\\paper { #(set-paper-size ${call}) #(display (list paper-width paper-height indent)) }`,
    )
      .slice(1, -1)
      .split(' ')
      .map(Number);

  it('scale the indent to whole millimetres', () => {
    expect(sized('"a6"')).toEqual([105, 148, 8]);
    expect(sized('"a6landscape"')).toEqual([148, 105, 11]);
    expect(sized('"a6" \'landscape')).toEqual([148, 105, 7]);
  });

  it('may be given as lengths', () => {
    expect(sized("'(cons (* 10 cm) (* 50 mm))")).toEqual([100, 50, 7]);
  });

  it('must be known and positive', () => {
    expect(messagesOf('#(set-default-paper-size "a44")')).toEqual(['Unknown paper size: a44']);
    expect(messagesOf("\\paper { paper-height = 0 } { b'1 }")).toEqual([
      'paper-height must be a positive number',
    ]);
  });
});

describe('margins', () => {
  it('centre a line whose width alone is given', () => {
    expect(staffEnds('line-width = 100')[0]).toEqual([55, 155]);
  });

  it('swap on two-sided paper', () => {
    expect(staffEnds('two-sided = ##t binding-offset = 5')).toEqual([
      [15, 190],
      [20, 195],
    ]);
  });

  it('fall back on the usual ones when they contradict the line', () => {
    expect(staffEnds('left-margin = 50 right-margin = 50 line-width = 150')[0]).toEqual([10, 200]);
  });
});
