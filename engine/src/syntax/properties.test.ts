import fc from 'fast-check';
import { expect, it } from 'vitest';
import { engraveText, printedBy } from '../testing.ts';

const SEED = 1685;

const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((words) => words.join(''));
const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split('|'));
const several = (item: fc.Arbitrary<string>, minLength: number = 0): fc.Arbitrary<string> =>
  fc.array(item, { minLength, maxLength: 4 }).map((items) => items.join(' '));

const pitch = joined(oneOf('c|des|e|fis|geses|aih|b'), oneOf("|'|''|,"), oneOf('||!|?'));
const duration = oneOf('|1|4|8.|16*2/3|\\breve');
const events = several(
  oneOf('-.|^-|_"a \\"b"|(|)|[|]|~|\\p|\\<|\\!|-3|\\2|\\fermata|^\\markup \\bold { a b }'),
);
const note = fc.oneof(
  joined(pitch, duration, events),
  joined(oneOf('r|s'), duration, events),
  joined(oneOf('<'), several(pitch, 1), oneOf('>'), duration, events),
  oneOf(
    "\\override Staff.Stem.details.x = #'(1 . a)|\\once \\set fontSize = 2|\\skip 2|\\tweak color #red c|\\tag x d",
  ),
);
const { music } = fc.letrec<{ music: string }>((tie) => ({
  music: fc.oneof(
    { maxDepth: 3 },
    note,
    joined(
      oneOf(
        '|\\new Voice |\\context Staff = "a" \\with { fontSize = 1 } |\\repeat volta 2 |\\tuplet 3/2 |\\grace ',
      ),
      oneOf('{ '),
      several(tie('music')),
      oneOf(' }'),
    ),
    joined(oneOf('<< '), several(tie('music')), oneOf(' >>')),
  ),
}));

it('reads back the music that it prints', () => {
  const roundTrip = (written: string): void => {
    const [printed, structure] = printedBy(
      `x = { ${written} } #(display-lily-music x) #(display "§") #(display-scheme-music x)`,
    ).split('§');
    const sorted = (text: string): string[] => text.split(/[\s()]+/).sort();
    const [again, structureAgain] = printedBy(
      `x = ${printed} #(display-lily-music x) #(display "§") #(display-scheme-music x)`,
    ).split('§');
    expect(again).toBe(printed);
    expect(sorted(structureAgain)).toEqual(sorted(structure));
  };
  fc.assert(fc.property(music, roundTrip), { seed: SEED, numRuns: 150 });
});

const SAMPLE = String.raw`\version "2.24.0"
\header { title = \markup \bold { A \with-color #red "b" } }
\paper { indent = 2\cm - 1 system-system-spacing.padding = 3 }
up = #(define-music-function (n m) ((number? 1) ly:music?) #{ \tweak font-size #n $m #})
small = \tweak font-size -2 \etc
tune = \relative c' { \time 3/4 \up c4.-> ( d8 <e-1 g>4) | \repeat volta 2 { \small q2. } \alternative { r2. R2. } }
\book { \score { << \new Staff = "a" \with { \remove Bar_engraver } \tune \addlyrics { a -- b __ _ }
  \chords { c2:m7/g } \figures { <6+ [4]>2 } \drums { bd4 } << { \tempo "x" 4 = 60-70 c } \\ { \set x = $@(list 1) } >> >>
  \layout { \context { \Staff \override Stem.length = #3 } } } \markuplist { a \score { c } } }`;

const PIECES = SAMPLE.split(/(?<=\s)|(?=[\\#${}<>])/);

it('answers damaged input with diagnostics, never with a fault of its own', () => {
  const place = fc.nat(PIECES.length - 1);
  const damage = fc.array(fc.tuple(place, fc.nat(3), fc.option(place)), {
    minLength: 1,
    maxLength: 4,
  });
  const survives = (cuts: [number, number, number | null][], end: number): void => {
    const pieces = [...PIECES];
    for (const [at, count, from] of cuts)
      pieces.splice(at, count, from === null ? '' : PIECES[from]);
    const settings = '#(define (toplevel-book-handler book) #f)';
    const { log } = engraveText(pieces.join('').slice(0, SAMPLE.length * 2 - end), { settings });
    expect(log).not.toMatch(/internal error|stack overflow/);
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
  fc.assert(fc.property(damage, fc.nat(SAMPLE.length * 2), survives), { seed: SEED, numRuns });
}, 300_000);
