import { type Scm, listFrom, sym } from '../../../scheme/index.ts';
import { marking } from './markings.ts';

/** A diagram that was written as a string, in the form that `\fret-diagram-verbose` takes. */
export interface DiagramDefinition {
  readonly markings: Scm;
  /** Entries for `fret-diagram-details`. */
  readonly details: Readonly<Record<string, Scm>>;
  /** Markup properties. */
  readonly properties: Readonly<Record<string, Scm>>;
}

const DETAIL_CODES: Readonly<Record<string, string>> = {
  d: 'dot-radius',
  h: 'fret-count',
  p: 'dot-position',
  w: 'string-count',
};
const PROPERTY_CODES: Readonly<Record<string, string>> = { s: 'size', t: 'thickness' };
const FINGER_CODES = ['none', 'in-dot', 'below-string'];

function numberOrText(word: string): Scm {
  return word.trim() === '' || Number.isNaN(Number(word)) ? word : Number(word);
}

function stringMarking(string: Scm, fret: string, finger: string | undefined): Scm {
  if (fret === 'x' || fret === 'o') return marking(fret === 'x' ? 'mute' : 'open', string);
  return marking(
    'place-fret',
    string,
    numberOrText(fret),
    ...(finger ? [numberOrText(finger)] : []),
  );
}

/** Reads items such as `s:0.75;6-x;3-2-1;`. */
export function readStandard(text: string): DiagramDefinition {
  const markings: Scm[] = [];
  const details: Record<string, Scm> = {};
  const properties: Record<string, Scm> = {};
  for (const item of text.replaceAll(/\s/gu, '').split(';').filter(Boolean)) {
    const [code, value = ''] = item.split(':');
    if (code === 'c') markings.push(marking('barre', ...value.split('-').map(numberOrText)));
    else if (code === 'f') details['finger-code'] = sym(FINGER_CODES[Number(value)] ?? 'none');
    else if (Object.hasOwn(DETAIL_CODES, code)) details[DETAIL_CODES[code]] = numberOrText(value);
    else if (Object.hasOwn(PROPERTY_CODES, code))
      properties[PROPERTY_CODES[code]] = numberOrText(value);
    else {
      const [string, fret = '', finger] = item.split('-');
      markings.push(stringMarking(numberOrText(string), fret, finger));
    }
  }
  return { markings: listFrom(markings), details, properties };
}

/** Reads one field for each string, such as `x;3-3;1-1-(;o;1-1-);`. */
export function readTerse(text: string): DiagramDefinition {
  const fields = text.split(';').slice(0, -1);
  const markings: Scm[] = [];
  const barreStarts = new Map<string, number>();
  fields.forEach((field, i) => {
    const string = fields.length - i;
    for (const item of field.split(/\s+/u).filter(Boolean)) {
      const [fret, ...rest] = item.split('-');
      const start = barreStarts.get(fret);
      if (rest.includes('(')) barreStarts.set(fret, string);
      if (rest.includes(')') && start)
        markings.push(marking('barre', start, string, numberOrText(fret)));
      markings.push(
        stringMarking(
          string,
          fret,
          rest.find((word) => !'()'.includes(word)),
        ),
      );
    }
  });
  return {
    markings: listFrom(markings.reverse()),
    details: { 'string-count': fields.length },
    properties: {},
  };
}
