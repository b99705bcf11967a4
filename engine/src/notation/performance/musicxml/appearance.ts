import { markupToString } from '../../../drawing/index.ts';
import { GROB_KEYS, type Grob, P } from '../../../interpret/index.ts';
import { M, MarkupProcedure } from '../../../music/index.ts';
import { Pair, type Scm, type Type, as, toArray } from '../../../scheme/index.ts';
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

export function textOf(markup: Scm | undefined): string {
  return markupToString(markup).trim();
}

/** Each call of a command within a markup, as its name and its first argument. */
export function commandsIn(markup: Scm | undefined): [name: string, argument: Scm | undefined][] {
  if (!(markup instanceof Pair)) return [];
  const parts = toArray(markup);
  const inner = parts.flatMap(commandsIn);
  if (!(markup.car instanceof MarkupProcedure)) return inner;
  return [[markup.car.name.replace(/-markup$/u, ''), parts.at(1)], ...inner];
}

/** The music glyphs that a markup names. */
export function glyphsIn(markup: Scm | undefined): string[] {
  return commandsIn(markup).flatMap(([name, glyph]) => {
    if (name === 'musicglyph' && typeof glyph === 'string') return [glyph];
    return ['segno', 'coda', 'varcoda', 'fermata'].includes(name) ? [`scripts.${name}`] : [];
  });
}

/** A markup as plain words, in italics or bold if any of it is. */
export function wordsOf(markup: Scm | undefined, grob?: Grob): Xml | undefined {
  const text = textOf(markup);
  if (text === '') return undefined;
  const names = new Set(commandsIn(markup).map(([name]) => name));
  const isItalic = names.has('italic') || grob?.known(P.fontShape) === 'italic';
  const isBold = names.has('bold') || grob?.known(P.fontSeries) === 'bold';
  return xml(
    'words',
    { 'font-style': isItalic && 'italic', 'font-weight': isBold && 'bold' },
    text,
  );
}
