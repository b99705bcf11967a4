// Reads the text of a config file, and says where it is not JSON.
import { createRequire } from 'node:module';
import type { ParseError } from 'jsonc-parser';
import { FarmError } from './errors.ts';
import { parseJson } from './store/files.ts';

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is no value; names and text need double quotes',
  PropertyNameExpected: 'a name in double quotes must come here, and no comma may follow the last',
  ValueExpected: 'a value must come here, and no comma may follow the last',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the closing }',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidUnicode: 'a backslash in text must be doubled',
};

/** Windows PowerShell writes UTF-16, with a mark to say so. */
function decoded(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

export function parseConfig(bytes: Buffer, file: string): unknown {
  const text = decoded(bytes);
  const values = parseJson(text);
  if (values !== undefined) return values;
  // Node's own message often lacks the place.
  const jsonc: typeof import('jsonc-parser') = createRequire(import.meta.url)('jsonc-parser');
  const faults: ParseError[] = [];
  jsonc.parse(text, faults, { disallowComments: true });
  if (faults.length === 0) throw new FarmError(`${file} is not JSON`);
  const lines = text.slice(0, faults[0].offset).split(/\r\n?|\n/);
  const place = `${file}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  const code = jsonc.printParseErrorCode(faults[0].error);
  const cause = CAUSES[code] ?? code.replace(/\B(?=[A-Z])/g, ' ').toLowerCase();
  throw new FarmError(`${place}: the file is not JSON: ${cause}`);
}
