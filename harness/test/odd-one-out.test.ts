// One broad change to many cases, and a second to a few: the few never share a group with the rest.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { CaseResult } from '../../reports/src/index.ts';
import { explain } from '../src/explain/explain.ts';
import { rankAndGroup } from '../src/explain/groups.ts';
import { sameOutput } from '../src/explain/sameness.ts';
import { snapshotOf } from './engraving.ts';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 2);

const TUNES = [
  ['d', `fis'4.( g'8) a'4-. r8 cis''8\\p | d''8[ b'] gis'4 e'2^"dolce"`],
  ['f', `c'8[ e'] g'4-> bes'4.( a'8) | r4 fis'8\\f r f'2_"poco"`],
  ['a', `e''4.\\mf( d''8) c''4-- r4 | b'8[ a'] e'4 a'2^"rit."`],
  ['bes', `r8 d'8 f'4.( e'8) g'4-.\\pp | a''8[ g''] f''4 d'2^"a tempo"`],
  ['g', `g'2(^"calm" a'4.) b'8 | cis''8[\\ff d''] e'4-. r2`],
  ['es', `bes4. c'8 es'4(\\mp g'4-^) | r4 a'8[ bes'] es''2_"fine"`],
];

interface Edit {
  /** In the context `Score`, in `\midi`, in the header, in `\paper` and at the top level. */
  score?: string;
  midi?: string;
  header?: string;
  paper?: string;
  top?: string;
}

const override = (setting: string): Edit => ({ score: `\\override ${setting}` });

/** Each takes a size between 0.2 and 1. */
const CHANGES: Record<string, (size: number) => Edit> = {
  'longer stems': (size) => override(`Stem.details.lengths = #'(${3.5 + size})`),
  'wider spacing': (size) => override(`SpacingSpanner.spacing-increment = #${1.2 + size / 4}`),
  'a gap after the key': (size) =>
    override(`KeySignature.space-alist.time-signature = #'(extra-space . ${1.15 + 3 * size})`),
  'staves apart': (size) =>
    override(
      `VerticalAxisGroup.staff-staff-spacing = #'((basic-distance . ${16 + size}) (padding . 1))`,
    ),
  'thicker beams': (size) => override(`Beam.beam-thickness = #${0.48 + size / 4}`),
  'thicker bar lines': (size) => override(`BarLine.hair-thickness = #${1.9 + 2 * size}`),
  'dots moved': (size) => override(`Dots.extra-offset = #'(${size} . 0)`),
  'scripts moved': (size) => override(`Script.extra-offset = #'(0 . ${size})`),
  'text moved': (size) => override(`TextScript.extra-offset = #'(0 . ${-size})`),
  'a deeper indent': (size) => ({ paper: `indent = ${15 + 5 * size}` }),
  'a lower top': (size) => ({ paper: `top-margin = ${5 + 5 * size}` }),
  'dashed slurs': () => override(`Slur.dash-definition = #'((0 1 0.4 0.75))`),
  'red heads': () => override('NoteHead.color = #red'),
  'other flags': () => override(`Flag.style = #'mensural`),
  'lost dynamics': () => override('DynamicText.stencil = ##f'),
  'another title': () => ({ header: 'title = "Gigue"' }),
  'another link': () => ({
    header: 'composer = \\markup \\with-url "https://example.org/b" "Anon."',
  }),
  'other metadata': () => ({ header: 'pdftitle = "Draft"' }),
  'another name': () => ({ top: '\\bookOutputName "other"' }),
  'another tempo': (size) => ({ midi: `\\tempo 4 = ${Math.round(60 + 40 * size)}` }),
  'another instrument': () => ({ midi: '\\context { \\Staff midiInstrument = "oboe" }' }),
};
const KINDS = Object.keys(CHANGES);

const isRagged = (tune: number): boolean => tune % 2 === 1;

function piece(tune: number, ...edits: Edit[]): string {
  const [key, notes] = TUNES[tune];
  const all = (place: keyof Edit): string => edits.map((edit) => edit[place] ?? '').join(' ');
  return `\\header { title = "Air" composer = \\markup \\with-url "https://example.org/a" "Anon." ${all('header')} }
\\paper { ragged-right = ##${isRagged(tune) ? 't' : 'f'} ${all('paper')} } ${all('top')}
\\score { << \\new Staff { \\key ${key} \\major ${notes} } \\new Staff { \\clef bass d4 f a,2 g1 } >>
\\layout { \\context { \\Score ${all('score')} } } \\midi { ${all('midi')} } }`;
}

const originals = TUNES.map((_, tune) => snapshotOf(piece(tune)));

async function verdictOn(tune: number, id: string, ...edits: Edit[]) {
  const next = await snapshotOf(piece(tune, ...edits));
  const { explanation } = explain({
    old: await originals[tune],
    new: next,
    workTolerance: 1000,
  });
  const verdict: CaseResult = { id, status: 'changed', explanation, pages: [] };
  return { verdict, next };
}

test.each(KINDS)('a second change is not hidden by %s', async (broad) => {
  const size = fc.integer({ min: 4, max: 20 }).map((steps) => steps / 20);
  const seed = SEED * KINDS.length + KINDS.indexOf(broad);
  const edit = CHANGES[broad](fc.sample(size, { seed, numRuns: 1 })[0]);
  const many = await Promise.all(TUNES.map((_, tune) => verdictOn(tune, `many/${tune}`, edit)));
  const second = fc.record({
    kind: fc.constantFrom(...KINDS.filter((kind) => kind !== broad)),
    size,
    tunes: fc.subarray([...TUNES.keys()], { minLength: 1, maxLength: 2 }),
  });
  const isSetApart = fc.asyncProperty(second, async ({ kind, size, tunes }) => {
    // A justified line that lost room is spaced anew, and no geometry shows by what rule.
    fc.pre(kind !== 'wider spacing' || tunes.every(isRagged));
    const few = await Promise.all(
      tunes.map((tune) => verdictOn(tune, `few/${tune}`, edit, CHANGES[kind](size))),
    );
    for (const [index, { next }] of few.entries())
      expect(sameOutput(next, many[tunes[index]].next)).toBe(false);
    const { cases, groups } = rankAndGroup([...many, ...few].map(({ verdict }) => verdict));
    const titlesOf = (folder: string) =>
      cases.filter(({ id }) => id.startsWith(folder)).map(({ group = 0 }) => groups[group]);
    expect(titlesOf('few').filter((group) => titlesOf('many').includes(group))).toEqual([]);
  });
  await fc.assert(isSetApart, { seed, numRuns: ROUNDS, unbiased: true, endOnFailure: true });
});
