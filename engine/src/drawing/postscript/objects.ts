/** Names what a program needs and this interpreter lacks. */
export class Unsupported extends Error {}

export class Text {
  constructor(readonly characters: string) {}
}

/** The contents of braces. */
export class Block {
  constructor(readonly body: Value[]) {}
}

export class Font {
  constructor(
    readonly name: string,
    readonly size: number,
  ) {}
}

export type Dictionary = Map<string, Value>;

/** A string is a name, and a literal one starts with `/`. */
export type Value = number | boolean | null | string | Text | Block | Font | Dictionary | Value[];

const WORD = /%.*|<<|>>|<[\s\da-f]*>|[[\]{}(]|\/?[^\s%/[\]{}()<>]+/giu;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\n': '' };

function unescaped(text: string): string {
  return text.replace(/\\([0-7]{1,3}|.)/gsu, (_all, code: string) =>
    /[0-7]/u.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

/** Parentheses nest within a string. */
function endOfText(source: string, start: number): number {
  let at = start;
  for (let depth = 1; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === '(') depth++;
    else if (source[at] === ')' && --depth === 0) break;
  }
  return at;
}

function valueOf(word: string): Value {
  if (!/^<[^<]/u.test(word)) return Number.isNaN(Number(word)) ? word : Number(word);
  const bytes = word.replace(/\W/gu, '').match(/..?/gu) ?? [];
  return new Text(
    bytes.map((byte) => String.fromCharCode(parseInt(byte.padEnd(2, '0'), 16))).join(''),
  );
}

export function readProgram(source: string): Value[] {
  const open: Value[][] = [[]];
  const words = new RegExp(WORD);
  for (let word = words.exec(source)?.[0]; word; word = words.exec(source)?.[0]) {
    const current = open[open.length - 1];
    if (word === '{') {
      const block = new Block([]);
      current.push(block);
      open.push(block.body);
    } else if (word === '}') {
      if (open.length > 1) open.pop();
    } else if (word === '(') {
      const end = endOfText(source, words.lastIndex);
      current.push(new Text(unescaped(source.slice(words.lastIndex, end))));
      words.lastIndex = end + 1;
    } else if (!word.startsWith('%')) current.push(valueOf(word));
  }
  return open[0];
}

/** A name, literal or not, and a string of the same letters are one key. */
export function keyOf(value: Value): string {
  if (value instanceof Text) return value.characters;
  if (typeof value === 'object') throw new Unsupported('a PostScript key that is not a name');
  return String(value).replace(/^\//u, '');
}

export function numbersIn(value: Value | undefined, operator: string): number[] {
  if (Array.isArray(value) && value.every((each) => typeof each === 'number')) return value;
  throw new Unsupported(`\`${operator}' with operands that are not numbers`);
}

export function dictionaryIn(value: Value | undefined, operator: string): Dictionary {
  if (value instanceof Map) return value;
  throw new Unsupported(`\`${operator}' without its dictionary`);
}
