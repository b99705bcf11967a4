import { expect, it } from 'vitest';
import { messagesOf } from '../../testing.ts';
import { upgradeText } from './upgrade.ts';

const convert = (text: string) => upgradeText(text, [2, 24, 0], [2, 26, 0]);

const CHANGES = [
  ['\\markup \\roman \\medium a', '\\markup \\serif \\normal-weight a'],
  ['\\markup #(markup #:medium #:text "a")', '\\markup #(markup #:normal-weight #:serif "a")'],
  [
    "\\markup \\override #'(font-shape . caps) a",
    "\\markup \\override #'(font-variant . small-caps) a",
  ],
  [
    "{ \\override TextScript.font-series = #'medium c1 }",
    "{ \\override TextScript.font-series = #'normal c1 }",
  ],
  ['\\markup \\lookup "scripts.upbow"', '\\markup \\musicglyph "scripts.uupbow"'],
  [
    '\\paper {\n  #(define fonts (set-global-fonts #:roman "serif" ; #:music "x"\n #:sans "sans" #:factor (/ staff-height pt 20)))\n}',
    '\\paper {\n  property-defaults.fonts.serif = "serif"\n  property-defaults.fonts.sans = "sans"\n}',
  ],
  [
    '{ \\set Timing.baseMoment = #(ly:make-moment 1 8) \\set Timing.measureLength = #(ly:make-moment 3/4) c2. }',
    '{ \\set Timing.beatBase = #1/8 \\set Timing.measureLength = #3/4 c2. }',
  ],
  [
    '#(duration-length (ly:make-duration 2)) #(ly:duration-length (ly:make-duration 2))',
    '#(ly:duration->number (ly:make-duration 2)) #(ly:duration->moment (ly:make-duration 2))',
  ],
  ["{ \\compoundMeter #'((3 2 8)) c8 }", "{ \\timeAbbrev #'((3 2 8)) c8 }"],
  [
    '{ c1 \\set Score.repeatCommands = #\'((volta "2, 5")) c1 \\set Score.repeatCommands = #\'((volta #f)) c1 }',
    '{ c1 \\set Score.repeatCommands = #`((volta ,(make-volta-number-markup "2, 5"))) c1 \\set Score.repeatCommands = #\'((volta #f)) c1 }',
  ],
];

it.each(CHANGES)('converts %s to what 2.26 reads', (old, current) => {
  expect(convert(old).text).toBe(current);
  expect(messagesOf(`\\version "2.26.0" ${current}`)).toEqual([]);
});

it("leaves comments, texts and the file's own names alone", () => {
  const text =
    'text = \\lyricmode { a } % \\roman\n\\text \\markup "in \\\\medium type" #(f #:text 1)';
  expect(convert(text).text).toBe(text);
});

it('keeps a computed moment a moment', () => {
  expect(convert('\\set Timing.measureLength = #len').text).toBe(
    '\\set Timing.measureLengthAsMoment = #len',
  );
});

it('names fonts that are computed, and leaves them', () => {
  const text = '\\paper { #(define fonts (set-global-fonts #:roman myFont)) }';
  expect(convert(text).text).toBe(text);
  expect([...convert(text).advice.keys()]).toEqual([
    'set property-defaults.fonts in place of fonts',
  ]);
});
