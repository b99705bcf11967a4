import { describe, expect, it } from 'vitest';
import { marksOf } from '../../testing.ts';

/** From each staff to the next, down the first page. */
function staffDistances(source: string): number[] {
  const tops = marksOf(source, 'StaffSymbol')
    .map(({ top }) => top)
    .sort((a, b) => a - b);
  return tops.slice(1).map((top, i) => Math.round(100 * (top - tops[i])) / 100);
}

function stavesBySystem(source: string): number[] {
  const counts: number[] = [];
  for (const { system } of marksOf(source, 'StaffSymbol'))
    counts[system] = (counts[system] ?? 0) + 1;
  return counts;
}

describe('the distances of staves', () => {
  it('are wider after a group than within it', () => {
    expect(
      staffDistances(
        "<< \\new ChoirStaff << \\new Staff b'1 \\new Staff b'1 >> \\new Staff b'1 >>",
      ),
    ).toEqual([9, 10.5]);
  });

  it('grow only where outlines really meet', () => {
    const [apart] = staffDistances("<< \\new Staff { c1 b' b' } \\new Staff { b'1 b' c'''' } >>");
    const [meeting] = staffDistances("<< \\new Staff { b'1 c b' } \\new Staff { b'1 c'''' b' } >>");
    expect(meeting).toBeGreaterThan(apart + 4);
  });

  it('keep their usual minimum when an override leaves it out', () => {
    const override = "\\override VerticalAxisGroup.staff-staff-spacing = #'((basic-distance . 2))";
    expect(staffDistances(`<< \\new Staff \\with { ${override} } b'1 \\new Staff b'1 >>`)).toEqual([
      8,
    ]);
  });

  it('follow alignment-distances exactly', () => {
    const details =
      "\\overrideProperty Score.NonMusicalPaperColumn.line-break-system-details #'((alignment-distances 5 21))";
    expect(
      staffDistances(`<< \\new Staff { ${details} b'1 } \\new Staff b'1 \\new Staff b'1 >>`),
    ).toEqual([5, 21]);
  });

  it('are wider between scores than between systems', () => {
    expect(staffDistances("{ b'1 \\break b'1 } { b'1 }")).toEqual([12, 14]);
  });
});

describe('outside-staff grobs', () => {
  it('are stacked by priority, with padding between them', () => {
    const texts = marksOf('{ b\'1-\\tweak outside-staff-priority 900 ^"HH" ^"H" }', 'TextScript');
    const [far, near] = ['HH', 'H'].map((text) => texts.filter((mark) => mark.text === text)[0]);
    expect(near.top - far.bottom).toBeCloseTo(0.46, 1);
  });
});

describe('empty staves', () => {
  const score = (rule: string, group: string): string => `
    \\layout { \\context { \\Staff ${rule} } }
    << \\new Staff { b'1 \\break b'1 \\break b'1 }
       \\new ${group} << \\new Staff { R1 R1 b'1 } \\new Staff { R1*3 } >> >>`;

  it('stay on the first system unless told otherwise', () => {
    expect(stavesBySystem(score('\\RemoveEmptyStaves', 'StaffGroup'))).toEqual([3, 1, 2]);
    expect(stavesBySystem(score('\\RemoveAllEmptyStaves', 'StaffGroup'))).toEqual([1, 1, 2]);
  });

  it('of a piano go only together', () => {
    expect(stavesBySystem(score('\\RemoveEmptyStaves', 'PianoStaff'))).toEqual([3, 1, 3]);
  });
});
