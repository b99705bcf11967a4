import { afterEach, describe, expect, test, vi } from 'vitest';
import { Grob, O, P, Sheet } from '../../interpret/index.ts';
import { engraveText } from '../../testing.ts';
import { BrokenSheet } from './broken-sheet.ts';
import { ShapedDraft } from './finish.ts';
import { MarkSource } from './mark-source.ts';

const COMMON = String.raw`\relative { c''2(\< \footnote #'(1 . 1) "A" cis~ \break
  cis4 \tuplet 3/2 { d8 e f) } g2 \pageBreak \footnote #'(1 . 1) "B" a1\! }`;
const REACHING = String.raw`\relative { \override Glissando.breakable = ##t
  \override Beam.breakable = ##t \override Beam.positions = #beam::align-with-broken-parts
  c''1\glissando \break g'2. a8[ g \break e c] r4 r2 }`;
const FROM_SCHEME = String.raw`{ \override Slur.after-line-breaking = #(lambda (slur)
  (for-each (lambda (piece) (ly:grob-set-property! piece 'thickness 5))
    (ly:spanner-broken-into (ly:grob-original slur)))) c'1( \break d') }`;

function engrave(source: string, isReversed = false) {
  const result = engraveText(source, {
    formats: ['svg'],
    options: { 'finish-in-reverse': isReversed },
  });
  expect(result.log).toBe('');
  return result;
}

/** All the objects that can be reached from one. */
function reachedFrom(start: object): unknown[] {
  const seen = new Set<object>([start]);
  for (const each of seen) {
    if (ArrayBuffer.isView(each)) continue;
    const parts = each instanceof Map || each instanceof Set ? [...each] : Object.values(each);
    for (const part of parts) if (typeof part === 'object' && part) seen.add(part);
  }
  return [...seen];
}

function systemsOf(source: string) {
  const draw = vi.spyOn(ShapedDraft.prototype, 'draw');
  draw.mockClear();
  engrave(source);
  return draw.mock.results.map(({ value }) => value);
}

afterEach(() => vi.restoreAllMocks());

describe('finishing in reverse', () => {
  test.each([COMMON, REACHING])('gives the same bytes', (source) => {
    const open = vi.spyOn(BrokenSheet.prototype, 'finish');
    const [forward, backward] = [engrave(source), engrave(source, true)];
    expect(open.mock.calls.map(([line]) => line)).toEqual([0, 1, 2, 2, 1, 0]);
    expect(backward.files).toEqual(forward.files);
    expect(backward.signature).toEqual(forward.signature);
  });

  test('does without writing to the sheet, which would throw', () => {
    const freeze = vi.spyOn(Sheet.prototype, 'freeze');
    engrave(REACHING, true);
    const [sheet] = freeze.mock.contexts as Sheet[];
    const [column] = sheet.columns;
    const beam = sheet.grobs.find(({ name }) => name === 'Beam');
    expect(sheet.grobs.filter(({ system }) => system)).toEqual([]);
    expect(() => beam?.get(P.positions)).toThrow(TypeError);
    expect(() => beam?.add(O.stems, column)).toThrow(TypeError);
    expect(() => column.translate(0, 1)).toThrow(TypeError);
  });
});

describe('the counters', () => {
  test('show that broken slurs, ties and hairpins need no other line', () => {
    expect(engrave(COMMON).profile.counters).toMatchObject({ draftedLines: 0, scoresInOrder: 0 });
  });

  test('show the lines that a broken glissando or beam has drafted', () => {
    // Each half of the beam drafts the other; the glissando's second piece is dropped unasked.
    expect(engrave(REACHING).profile.counters).toMatchObject({ draftedLines: 3, scoresInOrder: 0 });
  });

  test('show a score that Scheme reaches across, which stays in order', () => {
    const open = vi.spyOn(BrokenSheet.prototype, 'open');
    const { profile, files } = engrave(FROM_SCHEME, true);
    expect(profile.counters).toMatchObject({ scoresInOrder: 1, systemGrobs: 0 });
    expect(open.mock.calls.map(([line]) => line)).toEqual([0, 1]);
    const plain = FROM_SCHEME.replace(
      /\\override[^]*slur\)\)\)\)/,
      '\\override Slur.thickness = 5',
    );
    const drawing = (bytes: Uint8Array) =>
      new TextDecoder().decode(bytes).replace(/textedit[^"]*/g, '');
    expect(drawing(files[0].bytes)).toBe(drawing(engrave(plain).files[0].bytes));
  });
});

describe('a finished system', () => {
  test('holds no grob', () => {
    const reached = reachedFrom(systemsOf(COMMON));
    expect(reached.some((each) => each instanceof MarkSource)).toBe(true);
    expect(reached.filter((each) => each instanceof Grob || each instanceof Sheet)).toHaveLength(0);
  });
});

test('each stage is timed', () => {
  expect(Object.keys(engrave(COMMON).profile.stages).sort()).toEqual([
    'drawing',
    'height estimating',
    'interpreting',
    'line breaking',
    'markup',
    'output',
    'page breaking',
    'page spacing',
    'parsing',
    'shaping',
    'spacing',
    'system making',
  ]);
});
