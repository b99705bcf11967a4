import { expect, it } from 'vitest';
import { engraveText } from '../../testing.ts';
import { type Version, compareVersions, parseVersion } from '../version.ts';
import { upgradeRules, upgradeText } from './upgrade.ts';

function upgrade(version: string, text: string): string {
  return upgradeText(text, parseVersion(version) as Version).text;
}

it.each([
  [
    '2.0.0',
    "\\notes { \\property Voice.Stem \\override #'direction = #1 }",
    '{ \\override Voice.Stem.direction = #1 }',
  ],
  ['2.0.0', '\\property Staff.instrument = "Horn"', '\\set Staff.instrumentName = "Horn"'],
  [
    '2.2.0',
    '\\paper { raggedright = ##t \\context { \\Staff } }',
    '\\layout { ragged-right = ##t \\context { \\Staff } }',
  ],
  [
    '2.4.0',
    '\\markup \\center-align < a \\musicglyph #"scripts-segno" >',
    '\\markup \\center-column { a \\musicglyph #"scripts.segno" }',
  ],
  [
    '2.10.0',
    '\\markup \\hcenter \\center-align { a }',
    '\\markup \\center-align \\center-column { a }',
  ],
  [
    '2.10.0',
    "#(set-octavation -1) c\\sustainDown #(set-accidental-style 'piano 'Score)",
    '\\ottava #-1 c\\sustainOn \\accidentalStyle Score.piano',
  ],
  ['2.12.0', "\\override Beam #'thickness = #0.4", '\\override Beam.beam-thickness = #0.4'],
  [
    '2.12.0',
    '#(define-music-function (parser location x) (number?) #{ \\set a = #(- $x) #})',
    '#(define-music-function (x) (number?) #{ \\set a = #(- x) #})',
  ],
  ['2.14.0', '\\markup #(ly:export (string-append "a" ")"))', '\\markup $(string-append "a" ")")'],
  [
    '2.16.0',
    '\\relative { \\times 2/3 { c-| d e } \\bar ":|" }',
    '\\relative c\' { \\tuplet 3/2 { c-! d e } \\bar ":|." }',
  ],
  [
    '2.16.0',
    "\\revert Staff.TextSpanner #'(bound-details left)",
    '\\revert Staff.TextSpanner.bound-details.left',
  ],
  ['2.18.2', '\\lyricsto "a" \\new Lyrics \\words', '\\new Lyrics \\lyricsto "a" \\words'],
  [
    '2.20.0',
    '\\markup \\note #"4." #UP \\partcombineApart',
    '\\markup \\note {4.} #UP \\partCombineApart',
  ],
  ['2.22.0', '\\on-the-fly #not-first-page x', '\\unless \\on-first-page x'],
])('from %s rewrites %s', (version, old, current) => {
  expect(upgrade(version, old)).toBe(current);
});

it.each([
  ['a comment', '% \\fatText\n%{ \\fatText %}'],
  ['a text', 'c^"use \\\\fatText or -| here"'],
  ['a Scheme comment', '#(list ; \\fatText\n 1)'],
  ['a longer name', '\\fatTextStyle'],
  ["the file's own command", 'fatText = { } \\fatText'],
  ['a hyphen between syllables before a bar check', '\\lyricmode { la --| la __| }'],
])('leaves %s alone', (_what, text) => {
  expect(upgrade('2.10.0', text)).toBe(text);
});

it('does not apply the rules that a version already has', () => {
  expect(upgrade('2.12.0', '\\markup \\center-align a')).toBe('\\markup \\center-align a');
});

it('keeps its rules in the order of their versions', () => {
  const versions = upgradeRules().map(({ version }) => version);
  expect(versions).toEqual(versions.toSorted(compareVersions));
});

it('points into the file as it was saved', () => {
  const line = "{ \\override Stem\n#'length = #3 \\fatText c\\nonesuch }";
  const [{ place }] = engraveText(`\\version "2.10.0"\n${line}`).diagnostics;
  expect(place).toMatchObject({
    line: 3,
    before: "#'length = #3 \\fatText c",
    after: '\\nonesuch }',
  });
});

it('names what it cannot convert, and engraves the rest', () => {
  const source = `\\version "2.10.0" { #(override-auto-beam-setting '(end * * * *) 1 4) c'8 d' }`;
  const { ok, diagnostics, pages } = engraveText(source);
  expect([ok, pages.length]).toEqual([true, 1]);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('beatStructure'),
  ]);
});
