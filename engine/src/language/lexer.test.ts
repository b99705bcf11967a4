import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { Compilation } from '../base/index.ts';
import { provideLibrary } from '../library.ts';
import { FileHost } from '../node/file-host.ts';
import { withDefaults } from '../options.ts';
import { undoChanges } from '../scheme/index.ts';
import { decodeSource, parseFile } from '../syntax/index.ts';
import { Scanner } from '../syntax/scanning/scanner.ts';
import { Source, completionsAt, highlights, hoverAt, indentsOf, outlineOf } from './index.ts';

const CASES = fileURLToPath(new URL('../../../regression/cases', import.meta.url));

test("on a fifth of the regression cases, the lexer sees the notes and texts that the engraver's scanner sees", () => {
  const { take } = Scanner.prototype;
  onTestFinished(() => void (Scanner.prototype.take = take));
  const taken = [];
  Scanner.prototype.take = function () {
    const token = take.call(this);
    taken.push([token, this.mode]);
    return token;
  };
  const differences = [];
  let compared = 0;
  const files = globSync('**/*.ly', { cwd: CASES, absolute: true }).sort();
  for (const fileName of files.filter((_, i) => i % 5 === 0)) {
    const cx = new Compilation(new FileHost({ fileName }), withDefaults());
    provideLibrary(cx);
    const file = decodeSource(cx, fileName, readFileSync(fileName));
    try {
      parseFile(cx, file, () => {});
    } catch {
      cx.diagnostics.errorCount++;
    }
    undoChanges(cx);
    const source = new Source(file.text);
    // Alone, a text does not show the note names that Scheme or a file of the user's gives it.
    if (cx.host.inputs.length > 0 || /note-names|pitchnames/i.test(file.text)) taken.length = 0;
    for (const [token, mode] of taken.splice(0)) {
      const isText = token.kind === 'word' && (mode === 'lyrics' || mode === 'markup');
      const isNote = token.kind === 'pitch' || token.kind === 'drum';
      if (token.file !== file || cx.diagnostics.errorCount > 0 || !(isText || isNote)) continue;
      const own = source.tokenAt(token.start);
      compared++;
      // Where a name is due, the parser takes a note or a syllable for one.
      const before = file.text.slice(Math.max(0, token.start - 20), token.start);
      const isName = /(\.|\\(lyricsto|tweak|omit|hide) )$/.test(before);
      if (own?.kind === 'target' || (own?.kind === 'word' && isName)) continue;
      if (own?.start === token.start && own.kind === (isText ? 'text' : 'pitch')) continue;
      differences.push(
        `${fileName}:${file.lineAt(token.start).line}: ${token.source} as ${own?.kind}`,
      );
    }
  }
  expect(compared).toBeGreaterThan(1000);
  expect(differences).toEqual([]);
});

test('any text has tokens in order, and every question about it has an answer', () => {
  const pieces = String.raw`{ } << >> < > ( ) #{ #} # $ ' " \ % %{ ; . = - a c 4 𝄞 \markup \bold \new \override Stem \lyricmode \with \header define let lambda #\ #:`;
  const piece = fc.constantFrom(...pieces.split(' '), ' ', ' ', '\n', '\r\n', '\u00a0');
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), fc.nat(), (parts, seed) => {
      const source = new Source(parts.join(''));
      const offset = seed % (source.text.length + 1);
      completionsAt(source, offset);
      hoverAt(source, offset);
      outlineOf(source);
      highlights(source);
      indentsOf(source, 0, source.text.length);
      const { tokens } = source;
      return tokens.every(({ start, end }, i) => start < end && start >= (tokens[i - 1]?.end ?? 0));
    }),
    { numRuns: 1000, seed: 1 },
  );
});
