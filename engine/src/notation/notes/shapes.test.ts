// What beams, slurs and ties have in common: their rules, and the account that they can show.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { engraveText, marksOf, messagesOf, printedBy, textsOf } from '../../testing.ts';
import { MEMBERS, OUTSIDERS } from './beams/auto-run.ts';
import { BEAM_RULES } from './beams/rules.ts';
import { EVEN_ENDS, LEVEL_CONTOURS } from './beams/slant.ts';
import { HOMES, RANGES } from './slurs/attachments.ts';
import { SLUR_RULES } from './slurs/rules.ts';
import { CHORD_REMEDIES, LONE_REMEDIES } from './ties/choice.ts';
import { DIRECTIONS } from './ties/directions.ts';
import { TIE_RULES } from './ties/rules.ts';
import { SEATS, SEATS_AMONG_LINES } from './ties/shape.ts';

const PAGE = '../../../../docs/shapes.md';

function tableOf(rules) {
  const weightOf = ({ weight }) =>
    typeof weight === 'number' ? weight : `\`${weight.replace(/[A-Z]/g, '-$&').toLowerCase()}\``;
  const rows = rules.map((rule) => `| \`${rule.name}\` | ${rule.says} | ${weightOf(rule)} |`);
  return ['| name | rule | weight |', '| --- | --- | --- |', ...rows].join('\n');
}

const sentencesOf = (table) =>
  Array.isArray(table) ? table.map(({ says }) => says) : Object.keys(table);
const listOf = (...tables) => `- ${tables.flatMap(sentencesOf).join('\n- ')}`;

test('docs/shapes.md states the rules as the code does; `vitest -u` writes it', async () => {
  const [preface] = readFileSync(new URL(PAGE, import.meta.url), 'utf8').split('\n\n## Beams\n');
  const page = [
    preface,
    '## Beams',
    tableOf(BEAM_RULES),
    'The slant that the notes call for is theirs, lessened by `damping`, except that:',
    listOf(EVEN_ENDS, LEVEL_CONTOURS),
    'Automatic beams join short notes by `beamExceptions`, or else by the beats, except that:',
    listOf(OUTSIDERS, MEMBERS),
    '## Slurs',
    tableOf(SLUR_RULES),
    'If nothing is in the way, an end lies where the first of these says:',
    listOf(HOMES),
    'From there it is tried outward by half spaces, as far as any of these allows:',
    listOf(RANGES),
    '## Ties',
    tableOf(TIE_RULES),
    'The direction that is tried first is given by the first of these that holds:',
    listOf(DIRECTIONS),
    'Then other arrangements are tried:',
    listOf(LONE_REMEDIES, CHORD_REMEDIES),
    'In each, the height of a tie is tuned by the first of these that holds:',
    listOf(SEATS, SEATS_AMONG_LINES),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot(PAGE);
});

/** Every pair of eight pitches, in a pattern of `A` and `B`. */
function allPairs(pattern) {
  const pitches = ['a', "d'", "e'", "a'", "b'", "c''", "f''", "c'''"];
  const pairs = pitches.flatMap((a) => pitches.map((b) => [a, b]));
  return pairs.map(([a, b]) => pattern.replaceAll('A', a).replaceAll('B', b)).join(' ');
}

describe.each([
  ['Beam', 'positions', allPairs('A8[ B] A16[ A B B]'), "c'8[ e']"],
  ['Slur', 'control-points', allPairs("A2( B) A4( g' d'' B)"), "c'4( e' g' f')"],
  ['Tie', 'control-points', allPairs("A4.~ 8 <A g' B>4~ q"), "c'2~ c'"],
])('%s', (grob, shape, variety, plain) => {
  const debug = `\\paper { debug-${grob.toLowerCase()}-scoring = ##t }`;

  test('takes the same shape when no candidate is dropped early', () => {
    const report = `#(lambda (g) (format #t "~a\\n" (ly:grob-property g '${shape})))`;
    const music = `\\paper { page-breaking = #ly:one-line-breaking }
      { \\override ${grob}.after-line-breaking = ${report} ${variety} }`;
    const shapes = printedBy(music);
    expect(shapes.split('\n').length).toBeGreaterThan(128);
    expect(printedBy(debug + music)).toBe(shapes);
  });

  test('gives the signature the account that it would show, and draws the same', () => {
    const signed = (options) =>
      engraveText(`{ ${plain} }`, { options }).signature.pages[0].systems[0];
    const marks = signed({ 'sign-accounts': true });
    expect(marks.flatMap(({ account }) => account ?? [])).toEqual(
      textsOf(`${debug} { ${plain} }`, grob),
    );
    expect(marks.map((mark) => ({ ...mark, account: undefined }))).toEqual(signed({}));
  });

  test('shows its account only if it is asked to', () => {
    expect(textsOf(`{ ${plain} }`, grob)).toEqual([]);
    expect(textsOf(`${debug} { ${plain} }`, grob)[0]).toMatch(/; next [\d.]+ \(\w+\)$/);
    expect(messagesOf(`${debug} { ${plain} }`)).toEqual([]);
  });

  test('shows an annotation', () => {
    expect(textsOf(`{ \\override ${grob}.annotation = "look" ${plain} }`, grob)).toEqual(['look']);
  });

  test('counts its work', () => {
    expect(engraveText(`{ ${plain} }`).profile.counters.ruleMeasures).toBeGreaterThan(0);
  });
});

// The charges in these tests are those that GNU LilyPond 2.24.1 prints, under its own names.
test('a beam is charged for its slant and its stems', () => {
  const [text] = textsOf("\\paper { debug-beam-scoring = ##t } { c'8[ e'] }", 'Beam');
  expect(text).toMatch(/^slant [\d.]+ \+ length 1\.30 /);
});

test('`inspect-quants` takes the nearest place, and shows what that costs', () => {
  const source = `{ \\override Beam.inspect-quants = #'(2.1 . 3.3)
    \\override Beam.after-line-breaking = #(lambda (b) (display (ly:grob-property b 'positions)))
    c'8[ e'] }`;
  expect(printedBy(source)).toBe('(1.81 . 1.81)');
  expect(textsOf(source, 'Beam')[0]).toContain('way 800.00');
  const slur = "{ \\override Slur.inspect-quants = #'(-5 . -7) c'4( e' g' f') }";
  expect(textsOf(slur, 'Slur')[0]).toContain('way 20.00');
});

test('a tie is charged for its height', () => {
  const [text] = textsOf("\\paper { debug-tie-scoring = ##t } { c'2~ c' }", 'Tie');
  expect(text).toMatch(/^height 1\.21;/);
});

test.each([
  ['Beam', 'stem-length-demerit-factor = 0', "c'16[ g']"],
  ['Slur', 'edge-attraction-factor = 1000', "c''4( a'' a'' c'')"],
  ['Tie', 'vertical-distance-penalty-factor = 1000', "c'2~ c'"],
])('a weight in the details of a %s changes its shape', (grob, setting, notes) => {
  const heightOver = (source) => {
    const marks = marksOf(source);
    const top = (name) => marks.find((mark) => mark.grob === name).top;
    return top(grob) - top('StaffSymbol');
  };
  const changed = heightOver(`{ \\override ${grob}.details.${setting} ${notes} }`);
  expect(changed).not.toBeCloseTo(heightOver(`{ ${notes} }`), 1);
});
