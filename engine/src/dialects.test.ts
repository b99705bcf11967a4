import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { engraveText, marksOf, messagesOf, printedBy, textsOf } from './testing.ts';

const NEW = '\\version "2.26.0" ';
const SHOW_MARGIN = '\\paper { #(display top-margin) }';
const folder = mkdtempSync(join(tmpdir(), 'dialects-'));
afterAll(() => rmSync(folder, { recursive: true }));

function included(name, text) {
  writeFileSync(join(folder, name), text);
  return `\\include ${JSON.stringify(join(folder, name))} `;
}

const shown = (property) =>
  `\\applyContext #(lambda (c) (write (ly:context-property c '${property})))`;

describe('the choice of a dialect', () => {
  it.each([
    ['', 5],
    ['\\version "2.24.4"', 5],
    ['\\version "2.25.7"', 10],
    ['% \\version "2.26.0"\n', 5],
  ])('after %j the top margin is %d', (version, margin) => {
    expect(Number(printedBy(`${version} ${SHOW_MARGIN}`))).toBe(margin);
  });

  it('holds for what is read before the version, and for settings', () => {
    expect(Number(printedBy(`${SHOW_MARGIN} ${NEW}`))).toBe(10);
    expect(Number(engraveText(NEW, { settings: SHOW_MARGIN }).printed)).toBe(10);
  });

  it('goes by the main file, or else by the first include with a version', () => {
    const include = included('new.ily', NEW);
    expect(Number(printedBy(include + SHOW_MARGIN))).toBe(10);
    expect(Number(printedBy(`\\version "2.24.0" ${include} ${SHOW_MARGIN}`))).toBe(5);
    expect(messagesOf(SHOW_MARGIN + include)).toEqual([expect.stringContaining('too late')]);
  });

  it('can be forced, but not to one that is unknown', () => {
    const forced = (dialect) => engraveText(NEW + SHOW_MARGIN, { options: { dialect } });
    expect(Number(forced('2.24').printed)).toBe(5);
    expect(forced('2.22').log).toContain('unknown dialect');
  });

  it('warns once of a newer version', () => {
    const newer = '\\version "2.28.0" ';
    expect(messagesOf(newer + included('newer.ily', newer))).toEqual([
      'version 2.28.0 is newer than Burin knows; reading it as 2.26',
    ]);
  });
});

describe('time', () => {
  it('shows lengths as moments in 2.24 and as numbers in 2.26', () => {
    const music = `\\new Voice { \\time 3/4 ${shown('measureLength')} c'2. }`;
    expect([printedBy(music), printedBy(NEW + music)]).toEqual(['#<Mom 3/4>', '3/4']);
  });

  it('keeps the old names in 2.26, with one warning each', () => {
    const set = '\\set Timing.baseMoment = #(ly:make-moment 1/8)';
    const { printed, diagnostics } = engraveText(
      `${NEW} { ${set} ${set} ${shown('beatBase')} c'1 }`,
    );
    expect(printed).toBe('1/8');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "the property 'baseMoment' is deprecated; use 'beatBase'",
    ]);
  });

  it('joins the beats of fractions that take turns', () => {
    const properties = shown('beatStructure') + shown('submeasureStructure');
    expect(printedBy(`${NEW} { \\time #'((2 . 4) (5 . 8)) ${properties} c'1 }`)).toBe(
      '(2 2 3 2)(4 5)',
    );
  });

  it('warns of a local metre that does not fill the bar', () => {
    expect(messagesOf(`${NEW} \\new Staff { \\polymetric \\time 5/8 c'1 }`)).toEqual([
      'conflicting measure length: 5/8',
      'measure length in Timing context: 1',
    ]);
  });

  it('keeps a bracket over a whole tuplet that opens with a grace note', () => {
    const marks = marksOf("{ \\tuplet 3/2 { \\grace d'8 c'4 c' c' } }");
    const rightOf = (name) => marks.findLast(({ grob }) => grob === name).right;
    expect(rightOf('TupletBracket')).toBeGreaterThan(rightOf('NoteHead') - 0.5);
  });

  it('prints a fractional tempo to its precision', () => {
    expect(textsOf(`${NEW} { \\tempo 4 = #250/3 c'1 }`, 'MetronomeMark')[0]).toContain('83.25');
  });
});
