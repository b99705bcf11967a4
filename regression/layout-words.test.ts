// `layout` places grobs of any kind. What a stem or a footnote is, only its notation knows.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const LAYOUT = fileURLToPath(new URL('../engine/src/layout/', import.meta.url));
/** Those of systems, staves and groups, which are layout's own. */
const INTERFACES = [
  'align-interface',
  'axis-group-interface',
  'hara-kiri-group-spanner-interface',
  'ledgered-interface',
  'staff-symbol-interface',
  'system-interface',
  'system-start-delimiter-interface',
];
const NOTATION =
  /\b(accidental|arpeggio|bar line|beam|clef|dynamic|fingering|footnote|glissando|hairpin|lyric|note ?head|note column|slur|stem|tie|tuplet)s?\b/g;
/** Files set these on any grob, under LilyPond's names. */
const PROPERTIES = /\bP\.(XAlignOnMainNoteheads|addStemSupport)\b/g;

function found(pattern: RegExp, prepare: (code: string) => string): string[] {
  const files = globSync('**/*.ts', { cwd: LAYOUT, ignore: ['**/*.test.ts'] });
  expect(files).not.toHaveLength(0);
  return files.flatMap((file) => {
    const code = readFileSync(LAYOUT + file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
    return [...prepare(code).matchAll(pattern)].map(([word]) => `${file}: ${word}`);
  });
}

test('layout asks for no interface of a notation', () => {
  const asked = found(/(?<=')[a-z-]+-interface(?=')/g, (code) => code);
  expect(asked).not.toHaveLength(0);
  expect(asked.filter((each) => !INTERFACES.includes(each.split(': ')[1]))).toEqual([]);
});

test('no name or string in layout speaks of a notation', () => {
  const asWords = (code: string): string =>
    code
      .replace(PROPERTIES, '')
      .replace(/(?<=[a-z])(?=[A-Z])|[-_]/g, ' ')
      .toLowerCase();
  expect(found(NOTATION, asWords)).toEqual([]);
});
