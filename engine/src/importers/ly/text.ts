// A file's words reach the `.ly` only through this module, and so only as strings.
import type { Colour, Words } from '../model.ts';

const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\ufeff]+/gu;

export function quoted(text: string): string {
  return `"${text.replace(UNPRINTABLE, ' ').replace(/["\\]/gu, '\\$&')}"`;
}

/** What may follow `%` on a line. */
export function commented(text: string): string {
  return `% ${text.replace(UNPRINTABLE, ' ').replace(/[\\%]/gu, '_')}`;
}

export function syllableText(text: string): string {
  return /^\p{L}[\p{L}\p{M}'’]*[,.;:!?]?$/u.test(text) ? text : quoted(text);
}

export function decimal(number: number): string {
  return `${Number(number.toFixed(2))}`;
}

export function colourText(colour: Colour): string {
  return `#(rgb-color ${colour.map((part) => decimal(part / 255)).join(' ')})`;
}

function styled({ text, isBold, isItalic, isDynamic, enclosure, colour }: Words): string {
  const commands = [
    colour && `\\with-color ${colourText(colour)}`,
    enclosure && `\\${enclosure}`,
    isBold && '\\bold',
    isItalic && '\\italic',
    isDynamic && '\\dynamic',
  ];
  return [...commands.filter(Boolean), quoted(text)].join(' ');
}

function linesOf(words: readonly Words[]): Words[][] {
  const lines: Words[][] = [[]];
  for (const run of words) {
    for (const [index, text] of run.text.split(/\r\n?|\n/u).entries()) {
      if (index > 0) lines.push([]);
      if (text) lines[lines.length - 1].push({ ...run, text });
    }
  }
  return lines.filter((line) => line.some(({ text }) => text.trim()));
}

function lineText(line: readonly Words[]): string {
  if (line.length === 1) return styled({ ...line[0], text: line[0].text.trim() });
  return `\\concat { ${line.map(styled).join(' ')} }`;
}

/** A string where that will do, and otherwise a markup. */
export function markup(words: readonly Words[], column: string = 'column'): string {
  const lines = linesOf(words).map(lineText);
  const body = lines.length > 1 ? `\\${column} { ${lines.join(' ')} }` : (lines.at(0) ?? '""');
  return body.startsWith('"') ? body : `\\markup ${body}`;
}

const NUMBERS = 'Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve'.split(' ');
const MOST_WORDS = 4;

export function numberName(number: number): string {
  return NUMBERS[number] ?? [...`${number}`].map((digit) => NUMBERS[Number(digit)]).join('');
}

/** Makes names of letters alone, and none twice. */
export class Names {
  private readonly uses = new Map<string, number>();

  /** As `Violin 1` gives `violinOne`. */
  of(text: string, fallback: string): string {
    const plain = text
      .normalize('NFKD')
      .replace(/[\p{M}']/gu, '')
      .replace('♭', ' flat');
    const words = (plain.match(/[a-z]{1,20}|\d{1,4}/giu) ?? [fallback])
      .slice(0, MOST_WORDS)
      .map((word) => (/\d/u.test(word) ? numberName(Number(word)) : word))
      .map((word, index) => (index ? word[0].toUpperCase() + word.slice(1) : word.toLowerCase()));
    return this.unique(words.join(''));
  }

  unique(name: string): string {
    const count = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, count);
    return count === 1 ? name : this.unique(name + numberName(count));
  }
}
