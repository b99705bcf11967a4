// Each string offers a note one place. A note takes the first place, from the highest string down,
// against which there is no objection. The notes with the least choice go first: those that name a
// string or ask for an open one, and then the highest. That order, the usual stretch and the
// warnings are GNU LilyPond's.
import { type RuleTable, firstOf } from '../../../base/index.ts';
import type { Context, StreamEvent } from '../../../interpret/index.ts';
import { M, type Pitch, pitchListType } from '../../../music/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { C } from './words.ts';

/** A note with the string and the finger that the input asks for. */
export interface FretRequest {
  readonly note: StreamEvent;
  readonly string: number | undefined;
  readonly finger: number | undefined;
}

/** Where a note is played. Strings count from 1, and fret 0 is the open string. */
export interface Stop {
  readonly string: number;
  readonly fret: number;
  readonly finger: number | undefined;
}

/** In frets: how far one hand reaches, unless `maximumFretStretch` says otherwise. */
const USUAL_STRETCH = 4;

/** The left hand while one chord is laid out. */
interface Hand {
  readonly context: Context;
  /** A quarter tone takes a bent string. */
  readonly canBend: boolean;
  readonly held: Stop[];
}

interface Note extends FretRequest {
  readonly index: number;
  readonly pitch: Pitch;
  /** One to a string. The fret is negative where the string is too high. */
  readonly places: readonly Stop[];
}

function isTaken({ held }: Hand, { string }: Stop): boolean {
  return held.some((stop) => stop.string === string);
}

function isBetweenFrets({ canBend }: Hand, { fret }: Stop): boolean {
  return !canBend && !Number.isInteger(fret);
}

const FITNESS: RuleTable<{ hand: Hand; place: Stop }, boolean> = {
  'a string sounds one note': ({ hand, place }) => (isTaken(hand, place) ? false : undefined),

  'an open string needs no finger, so it suits any position': ({ hand, place }) =>
    place.fret === 0 && !hand.context.get(C.restrainOpenStrings) ? true : undefined,

  'the hand stays above `minimumFret`': ({ hand, place }) =>
    place.fret < hand.context.number(C.minimumFret) ? false : undefined,

  'a finger needs a fret': ({ hand, place }) => (isBetweenFrets(hand, place) ? false : undefined),

  'all fingers lie within one stretch': ({ hand, place }) => {
    const stretch = hand.context.get(C.maximumFretStretch) ?? USUAL_STRETCH;
    return hand.held.every(({ fret }) => fret === 0 || Math.abs(fret - place.fret) <= stretch);
  },
};

const suits = firstOf(FITNESS, true);

function warn({ context }: Hand, { note }: Note, ...messages: string[]): void {
  for (const message of messages) context.cx.diagnostics.warning(message, note.origin);
}

/** What becomes of a wish: a place, no head at all, or a place that is chosen as if it had none. */
type Outcome = Stop | 'left out' | 'free';

function onNamedString(hand: Hand, note: Note, string: number): Outcome {
  const place: Stop | undefined = note.places[string - 1];
  if (!place) {
    warn(hand, note, `no string ${string} in this tuning`);
    return 'free';
  }
  const isBelowNut = place.fret < 0;
  if (!isBelowNut && !isBetweenFrets(hand, place)) return place;
  const pitch = note.pitch.describe();
  const problem = isBelowNut ? 'negative fret' : 'negative fret or part of a fret';
  const complaint = `Requested string for pitch requires ${problem}: string ${string} pitch ${pitch}`;
  switch (hand.context.get(C.handleNegativeFrets)) {
    case 'include':
      if (isBelowNut) warn(hand, note, `Negative fret for pitch ${pitch} on string ${string}`);
      return place;
    case 'ignore':
      warn(hand, note, complaint, 'Ignoring note in tablature.');
      return 'left out';
    default:
      warn(hand, note, complaint, 'Ignoring string request and recalculating.');
      return 'free';
  }
}

function asWished(hand: Hand, note: Note): Outcome {
  if (note.string !== undefined) return onNamedString(hand, note, note.string);
  if (note.finger !== 0) return 'free';
  const open = note.places.find((place) => place.fret === 0 && !isTaken(hand, place));
  if (!open) warn(hand, note, `No open string for pitch ${note.pitch.describe()}`);
  return open ?? 'free';
}

function asSuits(hand: Hand, note: Note): Outcome {
  const found = note.places.find((place) => suits({ hand, place }));
  if (found) return found;
  const frets = hand.held.map(({ fret }) => fret).reverse();
  warn(
    hand,
    note,
    `No string for pitch ${note.pitch.describe()} (given frets (${frets.join(' ')}))`,
  );
  return 'left out';
}

/** `defaultStrings` counts only for a chord of its size that names no string of its own. */
function notesOf(context: Context, asked: readonly FretRequest[]): Note[] {
  const basses = as(pitchListType, context.get(C.additionalBassStrings)) ?? [];
  const tuning = [...(context.get(C.stringTunings) ?? []), ...basses].map(({ tones }) => tones);
  const usual = as(T.numbers, context.get(C.defaultStrings)) ?? [];
  const isUsual =
    usual.length === asked.length && asked.every(({ string }) => string === undefined);
  return asked.flatMap(({ note, string, finger }, index) => {
    const pitch = note.get(M.pitch);
    if (!pitch) return [];
    const { tones } = pitch;
    const places = tuning.map((open, i) => ({
      string: i + 1,
      fret: 2 * tones.minus(open).toNumber(),
      finger,
    }));
    return [{ note, string: isUsual ? usual[index] : string, finger, index, pitch, places }];
  });
}

/** A stop for each note that can be played. */
export function chooseStops(
  context: Context,
  asked: readonly FretRequest[],
  canBend: boolean,
): (Stop | undefined)[] {
  const hand: Hand = { context, canBend, held: [] };
  const stops = new Array<Stop | undefined>(asked.length).fill(undefined);
  /** Gives the notes that are still free. */
  const settle = (notes: readonly Note[], choose: typeof asWished): Note[] =>
    notes.filter((note) => {
      const outcome = choose(hand, note);
      if (typeof outcome === 'object') hand.held.push((stops[note.index] = outcome));
      return outcome === 'free';
    });
  const free = settle(notesOf(context, asked), asWished);
  settle(
    free.sort((a, b) => b.pitch.compare(a.pitch)),
    asSuits,
  );
  return stops;
}
