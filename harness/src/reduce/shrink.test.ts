import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shrink } from './shrink.ts';
import { spelledOut } from './spelling.ts';
import { outline, tokensOf } from './syntax.ts';
import { textOf, tokenise } from './tokens.ts';

const phrases = (text) =>
  outline(tokenise(text)).phrases[0][0].phrases.map((each) => textOf(tokensOf(each)).trim());
const spelled = (text) => textOf(spelledOut(tokenise(text))).trim();

async function shrunk(source, shows, line) {
  const tried = [];
  const examiner = { shows: async (text) => tried.push(text) && shows(text), width: () => 1 };
  return { ...(await shrink(source, examiner, line)), tried };
}

function quartet(bars, faulty) {
  const part = (staff) =>
    Array.from({ length: bars }, (_, bar) =>
      staff === 2 && bar === faulty ? 'c4 d8\\wrong e f2 |' : 'g4( a) b8[ c] d4\\p |',
    ).join('\n');
  const staves = [0, 1, 2, 3].map((staff) => `\\new Staff { \\clef alto\n${part(staff)}\n}`);
  return `\\version "2.24.0"\n\\new StaffGroup <<\n${staves.join('\n')}\n>>\n`;
}

test('the outline of any text holds all its tokens, in order', () => {
  const pieces = fc.constantFrom(
    ...'{ } << >> < > #( ) #{ #} " % %{ \n \\a c 4 = ; # $ é 𝄞'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 40 }), (parts) => {
      const tokens = tokenise(parts.join(''));
      expect(
        tokens
          .map(({ gap, text }) => gap + text)
          .join('')
          .trimEnd(),
      ).toBe(parts.join('').trimEnd());
      expect(tokensOf(outline(tokens))).toEqual(tokens);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a phrase is a note with its signs, or a command with its arguments', () => {
  const all = [
    '\\key d \\major',
    '\\clef bass',
    '<c e>4->\\< (',
    'd^\\markup { "}" }',
    '\\once \\override Stem.length = #(+ 1 (char->integer #\\)))',
    '\\tuplet 3/2 { a b c }',
    '|',
    '\\new Voice = "a" \\with { x = 1 } { c }',
  ];
  expect(phrases(`{ ${all.join(' ')} }`)).toEqual(all);
});

test('spelling out gives each note the octave and duration that it had', () => {
  expect(spelled("\\relative c'' { g8 c <e, g c> f' r \\tuplet 3/2 { b,4. a } }")).toBe(
    "{ g'8 c''8 <e' g' c''>8 f''8 r8 \\tuplet 3/2 { b'4. a'4. } }",
  );
  expect(spelled("\\relative { c'2 \\transpose c d { b } b }")).toBe(
    "{ c'2 \\transpose c d { b2 } b2 }",
  );
});

test('a long score shrinks to its fault in few trials', async () => {
  const { text, trials } = await shrunk(quartet(200, 131), (each) => /\{.*\\wrong/s.test(each));
  expect(text).toMatch(/^\\version "2.24.0"\n\{ ?d?\\wrong \}\n$/);
  expect(trials).toBeLessThan(60);
});

test('where the fault has a line, no long text is tried', async () => {
  const source = quartet(200, 131);
  const line = source.split('\n').findIndex((each) => each.includes('wrong')) + 1;
  const { tried } = await shrunk(source, (each) => each.includes('\\wrong'), line);
  expect(Math.max(...tried.map(({ length }) => length))).toBeLessThan(400);
});

test('a slur or a tie is never left with one end', async () => {
  const { tried } = await shrunk('{ a( b | c) d~ | d e\\x }', (each) => each.includes('\\x'));
  expect(tried.filter((text) => text.includes('(') !== text.includes(')'))).toEqual([]);
  expect(tried.filter((text) => /~[ |]*e/.test(text))).toEqual([]);
});

test('variables go where they are used, and comments go', async () => {
  const source = 'tune = { c d\\x } % a tune\nother = { e }\n\\score { << \\tune \\other >> }';
  const shows = (text) => /\{ d\d?\\x \}/.test(text) && text.includes('=') === /\\tune/.test(text);
  expect((await shrunk(source, shows)).text).toBe('{ d\\x }\n');
});
