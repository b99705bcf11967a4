// Puts included files and variables where they are used.
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isFile } from '../corpus/includes.ts';
import { FarmError } from '../errors.ts';
import { groupBy } from '../grouping.ts';
import { readIfPresent } from '../store/files.ts';
import { headOf, outline, tokensOf } from './syntax.ts';
import { type Edit, removal, type Token, tokenise } from './tokens.ts';

function inlined(file: string, folders: readonly string[], within: readonly string[]): string {
  if (within.includes(realpathSync(file))) throw new FarmError(`${file} includes itself`);
  const tokens = tokenise(String(readIfPresent(file)).replace(/^\uFEFF/, ''));
  const texts = tokens.map(({ text }) => text);
  for (const [index, { text }] of tokens.entries()) {
    if (text !== '\\include' || tokens[index + 1]?.kind !== 'string') continue;
    const name = texts[index + 1].replace(/^[#$]?"|"$/g, '').replace(/\\(["\\])/g, '$1');
    const found = [dirname(file), ...folders].map((folder) => resolve(folder, name)).find(isFile);
    if (!found) continue;
    texts[index] = '';
    texts[index + 1] = `${inlined(found, folders, [...within, realpathSync(file)])}\n`;
  }
  return tokens.map(({ gap }, index) => gap + texts[index]).join('');
}

/** An include that is in none of the folders is the engraver's own, and stays. */
export function withIncludesInlined(file: string, includePaths: readonly string[]): string {
  if (!isFile(file)) throw new FarmError(`cannot find the file ${file}`);
  return inlined(file, [dirname(file), ...includePaths], []);
}

/** For each variable that is used just once, the edit that moves its value there. */
export function variableMoves(tokens: readonly Token[]): Edit[] {
  const mentions = groupBy(tokens, ({ text }) => text.replace(/^[\\#$]/, ''));
  return outline(tokens).phrases.flatMap((phrase): Edit[] => {
    const [name, equals, ...value] = phrase;
    const [, use, ...more] = mentions.get(headOf(name)) ?? [];
    if (headOf(equals) !== '=' || use?.kind !== 'command' || more.length > 0) return [];
    return [removal(tokensOf(phrase)).set(use, tokensOf(value))];
  });
}
