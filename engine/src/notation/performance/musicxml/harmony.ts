import { Rational, appendTo } from '../../../base/index.ts';
import { type Context, P, type StreamEvent } from '../../../interpret/index.ts';
import { M, Pitch } from '../../../music/index.ts';
import { isHidden, textOf } from './appearance.ts';
import { semitonesOf, stepName } from './notes.ts';
import type { Piece } from './piece.ts';
import type { Hearing } from './transcript.ts';
import { type Content, type Xml, tag, xml } from './xml.ts';

/** MusicXML's kinds of chord, by their degrees above the root; `b` and `#` alter the major scale. */
const KINDS: Readonly<Record<string, string>> = {
  major: '3 5',
  minor: 'b3 5',
  augmented: '3 #5',
  diminished: 'b3 b5',
  dominant: '3 5 b7',
  'major-seventh': '3 5 7',
  'minor-seventh': 'b3 5 b7',
  'diminished-seventh': 'b3 b5 bb7',
  'augmented-seventh': '3 #5 b7',
  'half-diminished': 'b3 b5 b7',
  'major-minor': 'b3 5 7',
  'major-sixth': '3 5 6',
  'minor-sixth': 'b3 5 6',
  'dominant-ninth': '3 5 b7 9',
  'major-ninth': '3 5 7 9',
  'minor-ninth': 'b3 5 b7 9',
  'dominant-11th': '3 5 b7 9 11',
  'major-11th': '3 5 7 9 11',
  'minor-11th': 'b3 5 b7 9 11',
  'dominant-13th': '3 5 b7 9 11 13',
  'major-13th': '3 5 7 9 11 13',
  'minor-13th': 'b3 5 b7 9 11 13',
  'suspended-second': '2 5',
  'suspended-fourth': '4 5',
  power: '5',
};

/** Semitones from the major scale, by degree. */
type Degrees = ReadonlyMap<number, number>;
type Change = readonly [degree: number, alter: number, type: 'add' | 'alter' | 'subtract'];

function degreesOf(kind: string): Degrees {
  return new Map(
    kind.split(' ').map((each) => {
      const signs = each.replace(/\d/gu, '');
      return [Number(each.slice(signs.length)), signs === '#' ? 1 : -signs.length];
    }),
  );
}

/** An added degree counts from a dominant chord, whose seventh is minor. */
function changesFrom(kind: Degrees, chord: Degrees): Change[] {
  const changes: Change[] = [];
  for (const [degree, alter] of chord) {
    const usual = kind.get(degree);
    if (usual === undefined) changes.push([degree, alter + Number(degree === 7), 'add']);
    else if (usual !== alter) changes.push([degree, alter - usual, 'alter']);
  }
  for (const degree of kind.keys()) if (!chord.has(degree)) changes.push([degree, 0, 'subtract']);
  return changes;
}

/** The kind that needs the fewest changes, where a third or a seventh is the last thing to change. */
function kindOf(chord: Degrees): Content {
  const cost = (changes: readonly Change[]): number =>
    changes.reduce((sum, [degree]) => sum + (degree === 3 || degree === 7 ? 1.5 : 1), 0);
  const [{ name, changes }] = Object.entries(KINDS)
    .map(([kind, degrees]) => ({ name: kind, changes: changesFrom(degreesOf(degrees), chord) }))
    .toSorted((a, b) => cost(a.changes) - cost(b.changes));
  const degrees = changes.map(([value, alter, type]) =>
    tag('degree', tag('degree-value', value), tag('degree-alter', alter), tag('degree-type', type)),
  );
  return [tag('kind', name), ...degrees];
}

function spelt(name: 'root' | 'bass', pitch: Pitch): Xml | undefined {
  const alter = semitonesOf(pitch.alteration) || undefined;
  return tag(name, tag(`${name}-step`, stepName(pitch)), tag(`${name}-alter`, alter));
}

/** An inverted chord is named as it stood before its notes were moved down. */
function harmonyOf(notes: readonly StreamEvent[]): Content {
  const bass = notes.find((note) => note.get(M.bass) || note.get(M.inversion))?.get(M.pitch);
  const [root, ...others] = notes
    .filter((note) => !note.get(M.bass))
    .flatMap(
      (note) => note.get(M.pitch)?.transposed(new Pitch(-note.number(M.octavation), 0)) ?? [],
    )
    .toSorted((a, b) => a.compare(b));
  if (!root) {
    const noRoot = tag('root', xml('root-step', { text: '' }, 'C'));
    return [noRoot, xml('kind', { text: 'N.C.' }, 'none')];
  }
  const degrees = new Map<number, number>();
  for (const { steps, step, alteration } of others.map((pitch) => pitch.minus(root))) {
    // Only the ninth, eleventh and thirteenth differ from the same note an octave lower.
    const degree = steps > 7 && step % 2 === 1 ? step + 8 : step + 1;
    if (degree > 1) degrees.set(degree, semitonesOf(alteration));
  }
  const [kind, ...changes] = xml('', {}, kindOf(degrees)).children;
  return [spelt('root', root), kind, bass && spelt('bass', bass), changes];
}

/** The events of each context at each moment. */
function together(hearings: readonly Hearing[]): Map<Context, Map<string, Hearing[]>> {
  const found = new Map<Context, Map<string, Hearing[]>>();
  for (const hearing of hearings) {
    const moments = found.get(hearing.context) ?? new Map<string, Hearing[]>();
    appendTo(moments, `${hearing.moment}`, hearing);
    found.set(hearing.context, moments);
  }
  return found;
}

export function addChordNames(piece: Piece): void {
  const names = piece.shown('ChordName', 'GridChordName');
  if (names.length === 0) return;
  const notes = together(piece.transcript.heard('note-event'));
  for (const { grob, context, moment, staff: own } of names) {
    if (grob.known(P.beginOfLineVisible)) continue;
    const events = notes.get(context)?.get(`${moment}`) ?? [];
    const content = harmonyOf(events.map(({ event }) => event));
    const staff = piece.ensemble.staffOf(own) ?? piece.ensemble.beside(context, 'below').staff;
    staff.inserts.push({ time: moment.main, write: (place) => xml('harmony', {}, content, place) });
  }
}

const ALTERATIONS = ['flat-flat', 'flat', 'natural', 'sharp', 'double-sharp'];

function figureOf(event: StreamEvent): Xml {
  const alteration = event.get(M.alteration);
  const sign = alteration && ALTERATIONS[alteration.plus(Rational.ONE).times(2).toNumber()];
  const number = event.get(M.figure) ?? (textOf(event.get(M.text)) || undefined);
  const stroke =
    (event.get(M.diminished) && 'slash') ||
    (event.get(M.augmentedSlash) && 'back-slash') ||
    (event.get(M.augmented) && 'plus');
  return xml(
    'figure',
    {},
    tag('prefix', sign),
    tag('figure-number', number),
    tag('suffix', stroke),
  );
}

export function addFigures(piece: Piece): void {
  const hidden = piece.transcript.take('BassFigure').filter(({ grob }) => isHidden(grob));
  const unshown = new Set(hidden.map(({ grob }) => grob.event));
  const heard = piece.transcript
    .heard('bass-figure-event')
    .filter(({ event }) => !unshown.has(event));
  for (const moments of together(heard).values()) {
    for (const stack of moments.values()) {
      const figures = stack.map(({ event }) => figureOf(event));
      piece.staffAt(stack[0]).figures.push({ time: stack[0].moment.main, figures });
    }
  }
}
