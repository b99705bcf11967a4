import { markupToString } from '../../../drawing/index.ts';
import { GROB_KEYS, type Grob, P } from '../../../interpret/index.ts';
import { Duration, M, MarkupProcedure } from '../../../music/index.ts';
import {
  Pair,
  type Scm,
  T,
  type Type,
  as,
  isList,
  listFrom,
  toArray,
} from '../../../scheme/index.ts';
import { type Xml, xml } from './xml.ts';

export type Placement = 'above' | 'below';

/** Whether the file has omitted or hidden it. No stencil is made to find that out. */
export function isHidden(grob: Grob): boolean {
  const isOmitted = !grob.data(P.stencil) && Boolean(grob.typeDefaults[P.stencil.id]);
  return !grob.isLive || isOmitted || grob.known(P.transparent) === true;
}

/** A property that another notation owns, as the file or an engraver has set it. */
export function settingOf<Value>(grob: Grob, name: string, type: Type<Value>): Value | undefined {
  const key = GROB_KEYS.byName.get(name);
  const value = key && grob.known(key);
  return key && value !== undefined ? as(type, key.encode(value)) : undefined;
}

/** The side that the file or the voice gives. What layout would choose is left to the reader. */
export function placementOf(grob: Grob): Placement | undefined {
  const direction = grob.event?.get(M.direction) || grob.known(P.direction);
  return direction ? (direction > 0 ? 'above' : 'below') : undefined;
}

/** The commands that draw a sign which Unicode has. */
const SIGNS: Readonly<Record<string, string>> = {
  doubleflat: '𝄫',
  flat: '♭',
  natural: '♮',
  sharp: '♯',
  doublesharp: '𝄪',
};

/** By the log of the value, from a whole note on. */
const NOTE_SIGNS = ['𝅝', '𝅗𝅥', '♩', '♪', '𝅘𝅥𝅯', '𝅘𝅥𝅰', '𝅘𝅥𝅱'];

/** The commands without a markup of their own that lose nothing in plain text. */
const PLAIN_COMMAND =
  /^([hv]space|abs-[hv]space|null|strut|char|fromproperty|simple|tied-lyric|.*-(string|field))$/u;

function nameOf({ name }: MarkupProcedure): string {
  return name.replace(/-markup$/u, '');
}

function signOf(name: string, [first, second]: readonly Scm[]): string | undefined {
  const glyph = name === 'musicglyph' ? (as(T.string, first) ?? '') : '';
  const sign = glyph.startsWith('accidentals.') ? glyph.slice(glyph.indexOf('.') + 1) : name;
  if (Object.hasOwn(SIGNS, sign)) return SIGNS[sign];
  if (name !== 'note' && name !== 'note-by-number') return undefined;
  const [log, dots] = first instanceof Duration ? [first.log, first.dots] : [first, second];
  return NOTE_SIGNS[Number(log)]?.concat(dots ? '.' : '');
}

/** The markup with characters for the signs that `signFor` knows. */
function spelt(markup: Scm, signFor: typeof signOf = signOf): Scm {
  if (!(markup instanceof Pair) || !isList(markup)) return markup;
  const [command, ...rest] = toArray(markup);
  const sign = command instanceof MarkupProcedure ? signFor(nameOf(command), rest) : undefined;
  return sign ?? listFrom([command, ...rest].map((each) => spelt(each, signFor)));
}

/** Within "D.S. al Coda" and the like, a segno or a coda is one of the words. */
export function withJumpSigns(markup: Scm | undefined): Scm {
  return spelt(markup ?? '', (name, [first]) => {
    const sign = name === 'musicglyph' ? (as(T.string, first) ?? '') : name;
    return /(segno|coda)$/u.test(sign) ? (sign.endsWith('segno') ? '𝄋' : '𝄌') : undefined;
  });
}

export function textOf(markup: Scm | undefined): string {
  return markupToString(spelt(markup ?? '')).trim();
}

/** Each call of a command within a markup. */
function callsIn(markup: Scm | undefined): [command: MarkupProcedure, first: Scm | undefined][] {
  if (!(markup instanceof Pair) || !isList(markup)) return [];
  const parts = toArray(markup);
  const inner = parts.flatMap(callsIn);
  return markup.car instanceof MarkupProcedure ? [[markup.car, parts.at(1)], ...inner] : inner;
}

/** What a markup draws that is not text: the names of its glyphs, and its other commands. */
export function drawingsIn(markup: Scm | undefined): string[] {
  return callsIn(spelt(markup ?? '')).flatMap(([command, first]) => {
    const name = nameOf(command);
    const glyph = as(T.string, first);
    if (name === 'musicglyph' && glyph !== undefined) return [glyph];
    const hasText = command.parameters.some((type) => type.name.startsWith('markup'));
    return hasText || PLAIN_COMMAND.test(name) ? [] : [`\\${name}`];
  });
}

/** A markup as plain words, in italics or bold if any of it is. */
export function wordsOf(markup: Scm | undefined, grob?: Grob): Xml | undefined {
  const text = textOf(markup);
  if (text === '') return undefined;
  const names = new Set(callsIn(markup).map(([command]) => nameOf(command)));
  const isItalic = names.has('italic') || grob?.known(P.fontShape) === 'italic';
  const isBold = names.has('bold') || grob?.known(P.fontSeries) === 'bold';
  return xml(
    'words',
    { 'font-style': isItalic && 'italic', 'font-weight': isBold && 'bold' },
    text,
  );
}
