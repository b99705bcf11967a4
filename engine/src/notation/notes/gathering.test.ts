// The rules by which heads, dots, slashes, ledger lines, brackets and bows find their room.
import { describe, expect, it } from 'vitest';
import { marksOf, messagesOf, printedBy } from '../../testing.ts';
import { ranksInClusters } from './stems/arrangement.ts';

/** The marks of each grob, with heights counted upward from the middle line. */
function page(notes) {
  const marks = marksOf(`{ ${notes} }`);
  const staff = marks.find(({ grob }) => grob === 'StaffSymbol');
  const middle = (staff.top + staff.bottom) / 2;
  return (name) =>
    marks
      .filter(({ grob }) => grob === name)
      .map((mark) => ({ ...mark, top: middle - mark.top, bottom: middle - mark.bottom }));
}

/** The numbers in a property of the first grob of that name. */
function numbersOf(grob, property, notes) {
  const report = `#(lambda (g) (format #t "~a\\n" (ly:grob-property g '${property})))`;
  const [line] = printedBy(`{ \\override ${grob}.after-line-breaking = ${report} ${notes} }`).split(
    '\n',
  );
  return line.match(/-?\d[\d.e-]*/g).map(Number);
}

describe('a beamed stem', () => {
  it.each([
    ['has its usual length', "e'8[ e']", -2 + 3.26 - 0.24],
    ['keeps some bare stem under many beams', "e'128[ e']", -2 + 1.25 + 0.48 + 4 * 0.873 - 0.24],
    ['reaches the middle line', 'e8[ e]', 0],
    ['brings its inner beam to the line before that', 'c32[ c]', 2 * 0.81 - 1],
    ['stays short if it may not be extended', '\\override Stem.no-stem-extend = ##t e8[ e]', -2.48],
  ])('%s', (_rule, notes, height) => {
    expect(numbersOf('Stem', 'stem-info', notes)[0]).toBeCloseTo(height, 1);
  });

  it('has room for its slashes at the least', () => {
    const [plain, slashed] = ["c'8[ c']", "c'8:64[ c']"].map((n) =>
      numbersOf('Stem', 'stem-info', n),
    );
    expect(slashed[1]).toBeGreaterThan(plain[1] + 1);
  });
});

it("a beam passes another voice's head", () => {
  const of = page("<< { e'8[ e'] } \\\\ { \\stemUp s16 d''4*1/4 s8 } >>");
  const [[beam], head] = [of('Beam'), of('NoteHead')[1]];
  expect(beam.top < head.bottom || beam.bottom > head.top).toBe(true);
});

describe('the heads of a chord', () => {
  it('are counted within their clusters', () => {
    expect(ranksInClusters([0, 1, 2, 4, 6, 7], 1.1)).toEqual([0, 1, 2, 0, 0, 1]);
  });

  it('take the sides of the stem by turns', () => {
    const of = page("<c' d' e' g' a'>4");
    const [stem] = of('Stem');
    const heads = of('NoteHead').sort((a, b) => a.top - b.top);
    expect(heads.map(({ right }) => right > stem.right + 0.5)).toEqual([
      false,
      true,
      false,
      false,
      true,
    ]);
  });
});

describe('dots', () => {
  const whiteBefore = (notes) => {
    const of = page(notes);
    return of('Dots')[0].left - of('NoteHead')[0].right;
  };

  it('pass a head or a flag only if that is level with them', () => {
    const plain = whiteBefore("f'4.");
    expect(whiteBefore("<f' g'>4.")).toBeGreaterThan(plain + 1);
    expect(whiteBefore("g'8.")).toBeGreaterThan(plain + 0.5);
    expect(whiteBefore("f'8.")).toBeCloseTo(plain);
  });

  it('of a cluster are no more than its spaces, and belong to its middle', () => {
    const dots = page("\\override Staff.DotColumn.chord-dots-limit = 0 <f' g' a' b' c''>4.")(
      'Dots',
    );
    expect(dots.map(({ top, bottom }) => Math.round(top + bottom)).sort()).toEqual([-1, -3, 1]);
  });
});

describe('the slashes of a tremolo', () => {
  it.each([
    ["c''4:32", 1.5, 0.25],
    ["c''8:32", 1.5, 0.4],
    ["f'8:32", 1, 0.25],
    ["f'8:32[ f'8:32]", 1, 0],
  ])('on %s are %s wide and slope by %s', (notes, width, slope) => {
    expect(numbersOf('StemTremolo', 'beam-width', notes)).toEqual([width]);
    expect(numbersOf('StemTremolo', 'slope', notes)).toEqual([slope]);
  });

  it('on a whole note keep away from other voices, or warn', () => {
    expect(numbersOf('Staff.StemTremolo', 'direction', "<< c'1:32 \\\\ c''1 >>")).toEqual([-1]);
    expect(messagesOf("{ << c''1:32 \\\\ c'1 \\\\ c'''1 >> }").join()).toContain('may collide');
  });
});

describe('a ledger line', () => {
  const overhangs = (notes) => {
    const of = page(notes);
    const [[line], [head]] = [of('LedgerLineSpanner'), of('NoteHead')];
    return [head.left - line.left, line.right - head.right, head.right - head.left];
  };

  it('overhangs by a quarter of its head', () => {
    const [left, right, width] = overhangs("c'4");
    expect([left, right]).toEqual([expect.closeTo(width / 4), expect.closeTo(width / 4)]);
  });

  it('stops halfway to an accidental', () => {
    const of = page("cis'4");
    const white = of('NoteHead')[0].left - of('Accidental')[0].right;
    expect(overhangs("cis'4")[0]).toBeCloseTo(white / 2);
  });
});

describe('a tuplet bracket', () => {
  const visibility = '\\override TupletBracket.bracket-visibility =';

  it.each([
    ['', "c'4 c' c'", 1],
    ['', "c'8[ c' c']", 0],
    ['', "c'8[ c' c'} { c']", 1],
    [`${visibility} ##t`, "c'8[ c' c']", 1],
    [`${visibility} ##f`, "c'4 c' c'", 0],
    [`${visibility} #'if-no-beam`, "c'8[ c' c'} { c']", 0],
    ['\\override TupletBracket.visible-over-note-heads = ##t \\tupletDown', "c'8[ c' c']", 1],
  ])('after "%s", over %s, is drawn %s times', (setting, notes, count) => {
    expect(page(`${setting} \\tuplet 3/2 { ${notes} }`)('TupletBracket')).toHaveLength(count);
  });

  it('of full length reaches toward the next note', () => {
    const right = (setting) =>
      page(`${setting} \\tuplet 3/2 { c'2 c'1 } c'2`)('TupletBracket')[0].right;
    expect(right('\\set tupletFullLength = ##t')).toBeGreaterThan(right('') + 2);
  });
});

describe('a slur ends', () => {
  const endsOf = (notes) =>
    numbersOf('Slur', 'control-points', notes).filter((_, i) => i % 6 === 1);

  it.each([
    ['half a space beyond its heads', "c''2( c'')", 1.545],
    ['and a little further if that is on a line', "d''2( d'')", 2.045 + 0.15],
  ])('%s', (_rule, notes, height) => {
    for (const y of endsOf(notes)) expect(y).toBeCloseTo(height, 1);
  });

  it('beyond a beam that runs on under it', () => {
    const notes = "f'8[^( f' f' f'])";
    expect(Math.min(...endsOf(notes))).toBeGreaterThan(page(notes)('Beam')[0].top);
  });

  it('level at a line break, if it has one note there', () => {
    const [start, end] = endsOf("a''1( \\break c')");
    expect(end).toBeCloseTo(start);
  });
});

describe('a tie', () => {
  it('starts after the dots within its chord', () => {
    const of = page("<f' a'~ c'' e''>2. a'4");
    expect(of('Tie')[0].left).toBeGreaterThan(of('NoteHead')[0].right);
  });

  it('ends before the accidental of another head', () => {
    const of = page("<e' g'~ b'>2 <fis' g' bes'>");
    expect(of('Tie')[0].right).toBeLessThan(of('Accidental').at(-1).left);
  });

  it('that leads to no note has a set length', () => {
    const of = page("c''2\\laissezVibrer r");
    expect(of('LaissezVibrerTie')[0].right - of('NoteHead')[0].right).toBeCloseTo(1.5 + 0.05 - 0.2);
  });
});
