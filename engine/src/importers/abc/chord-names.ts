import { degreesOf } from '../chord-kinds.ts';
import type { Harmony } from '../model.ts';
import { type Pitch, stepOf } from '../pitch.ts';

const NAME =
  /^(?<root>[A-G][b#]?)(?<third>m(?!aj)(?:in)?|-|dim|°|o|ø|aug|\+)?(?<major>[Mm]aj|M|Δ)?(?<top>5|6|7|9|11|13)?(?<changes>(?:sus[24]?|add\d{1,2}|[b#+-]\d{1,2})*)(?:\/(?<bass>[A-Ga-g][b#]?))?$/u;

function pitchOf(name: string): Pitch {
  return {
    step: stepOf(name[0]) ?? 0,
    alter: name[1] === '#' ? 1 : name[1] === 'b' ? -1 : 0,
    octave: 4,
  };
}

/** A name such as `F#m7b5/A`. Other words in quotes are no chord. */
export function chordNamed(text: string): Omit<Harmony, 'bar' | 'at'> | undefined {
  if (/^N\.?C\.?$/u.test(text)) return { degrees: new Map() };
  const plain = text
    .replaceAll('♭', 'b')
    .replaceAll('♯', '#')
    .replace(/(?<=.)[(),]/gu, '');
  const groups: Partial<Record<string, string>> = NAME.exec(plain.trim())?.groups ?? {};
  const { root, third = '', major, top, changes = '', bass } = groups;
  if (!root) return undefined;
  const isDiminished = /dim|°|o|ø/u.test(third);
  const degrees = degreesOf(
    isDiminished ? '3- 5-' : /aug|\+/u.test(third) ? '3 5+' : third ? '3- 5' : '3 5',
  );
  const height = Number(top ?? (third === 'ø' ? 7 : 0));
  if (height === 5 && !third) degrees.delete(3);
  if (height === 6) degrees.set(6, 0);
  if (height >= 7) degrees.set(7, major ? 1 : isDiminished && third !== 'ø' ? -1 : 0);
  if (height >= 9) degrees.set(9, 0).set(height, 0);
  for (const [, word, number] of changes.matchAll(/(sus|add|[b#+-])(\d*)/gu)) {
    const degree = Number(number || 4);
    if (degree < 2 || degree > 13) return undefined;
    if (word === 'sus') degrees.delete(3);
    degrees.set(degree, '#+'.includes(word) ? 1 : 'b-'.includes(word) ? -1 : 0);
  }
  return { root: pitchOf(root), degrees, bass: bass ? pitchOf(bass) : undefined };
}
