import { Rational, appendTo } from '../base/index.ts';
import type { Clef, Header, Meter, Note, Part, Position } from './model.ts';

/** A few bytes of ABC or MIDI can ask for any number. */
export const MOST_BARS = 20_000;

export function newPart(name: string = '', shortName: string = ''): Part {
  const lists = { voices: [], points: [], lines: [], slurs: [], harmonies: [], figures: [] };
  return { name, shortName, staves: [], ...lists };
}

export function newNote(
  fields: Pick<Note, 'kind' | 'bar' | 'at' | 'length' | 'value' | 'staff'> & Partial<Note>,
): Note {
  return { heads: [], marks: [], tuplets: [], syllables: [], ...fields };
}

export function byTime(one: Position, other: Position): number {
  return one.bar - other.bar || one.at.compare(other.at);
}

export function endOf({ bar, at, length }: Position & { length: Rational }): Position {
  return { bar, at: at.plus(length) };
}

export function longer(one: Rational, other: Rational): Rational {
  return one.compare(other) < 0 ? other : one;
}

export function meterLength({ terms }: Meter): Rational {
  const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
  return terms.reduce(
    (total, term) => total.plus(Rational.of(sum(term.slice(0, -1)), term[term.length - 1])),
    Rational.ZERO,
  );
}

/** A table that a file's own words may be looked up in: it inherits no names. */
export function table<const Entry>(entries: Record<string, Entry>): ReadonlyMap<string, Entry> {
  return new Map(Object.entries(entries));
}

export function groupsOf<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) appendTo(groups, keyOf(item), item);
  return groups;
}

/** The value that occurs most often; of equals, the first. */
export function commonest<Item>(items: Iterable<Item>): Item | undefined {
  const groups = [...groupsOf(items, (item) => item).values()];
  return groups.sort((one, other) => other.length - one.length)[0]?.[0];
}

/** The steps from middle C to the note that each clef names. */
const CLEF_HEIGHTS = table({ G: 4, F: -4, C: 0 });

/** The staff position of middle C, from the middle line. Clefs that name no note count as treble. */
export function middleCOf({ sign, line, octaves }: Clef): number {
  const height = CLEF_HEIGHTS.get(sign);
  return height === undefined ? -6 : (line - 3) * 2 - height - octaves * 7;
}

/** A field that is given twice has two lines. */
export function addToHeader(header: Header, field: string, text: string): void {
  if (text) header.set(field, [header.get(field), text].filter(Boolean).join('\n'));
}
