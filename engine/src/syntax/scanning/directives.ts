import { Location } from '../../base/index.ts';
import { type Scm, plain } from '../../scheme/index.ts';
import { evaluateEmbedded } from '../embedded-scheme.ts';
import { includeFile } from '../includes.ts';
import { checkVersion } from '../version.ts';
import type { Scanner } from './scanner.ts';
import type { Token } from './token.ts';

function argumentOf(scanner: Scanner): { value: Scm; place: Location } {
  const { mode } = scanner;
  scanner.switchTo('plain');
  const token = scanner.take();
  scanner.switchTo(mode);
  const place = new Location(token.file, token.start, token.end);
  if (token.kind === 'scheme') {
    return {
      value: plain(evaluateEmbedded(scanner.reading, token.value as () => Scm, place)),
      place,
    };
  }
  return { value: token.kind === 'string' ? token.text : plain(token.value), place };
}

/** Carries out a command that acts on the input itself. Gives `false` for any other token. */
export function runDirective(scanner: Scanner, token: Token): boolean {
  const { kind } = token;
  const namesSource = kind === '\\sourcefilename' || kind === '\\sourcefileline';
  if (kind !== '\\include' && kind !== '\\version' && !namesSource) return false;
  const { cx } = scanner.reading;
  const { previous } = scanner;
  const { value, place } = argumentOf(scanner);
  scanner.previous = previous;
  if (kind === '\\sourcefileline' && typeof value === 'number') {
    place.file.renumber(place.end, value);
  } else if (typeof value !== 'string' || kind === '\\sourcefileline') {
    const expected = kind === '\\sourcefileline' ? 'integer' : 'quoted string';
    cx.diagnostics.error(`${expected} expected after ${kind}${quoteAdvice(place)}`, place);
  } else if (kind === '\\include') includeFile(scanner, value, place);
  else if (kind === '\\version') checkVersion(cx, value, place);
  else place.file.shownName = value;
  return true;
}

/** Names the cure for quotes that a word processor has curled. */
export function quoteAdvice(place: Location): string {
  const text = place.file.text.slice(place.start, place.end);
  if (/[“”„]/.test(text)) return '; type straight quotes (") in place of curly ones';
  return /[‘’]/.test(text) ? "; type a straight apostrophe (') in place of the curly one" : '';
}
