import { Rational } from '../base/index.ts';
import type { Duration } from './duration.ts';
import { M } from './music-properties.ts';
import { type Music, music } from './music.ts';
import { Pitch } from './pitch.ts';

export type ChordModifier = 'm' | 'min' | 'aug' | 'dim' | 'maj' | 'sus';

/** A step of a chord, 1 for the root, raised or lowered by some semitones. */
export interface ChordStep {
  readonly step: number;
  readonly semitones: number;
}

/** A chord as chord mode writes it: `c:m7.9-^5/g`. */
export interface ChordRecipe {
  readonly root: Pitch;
  readonly items: readonly (ChordModifier | ChordStep)[];
  readonly removals: readonly number[];
  /** After `/`: a note of the chord to put in the bass. */
  readonly inversion?: Pitch;
  /** After `/+`: a bass note to add. */
  readonly bass?: Pitch;
}

/** Semitones from the major or perfect interval, by step. */
type Steps = Map<number, number>;

const HIGHEST_STACKED_STEP = 13;
const FIFTH = 5;
const SEVENTH = 7;
const ELEVENTH = 11;

export function isChordModifier(word: string): word is ChordModifier {
  return ['m', 'min', 'aug', 'dim', 'maj', 'sus'].includes(word);
}

/** A seventh is minor unless it is marked. */
function put(steps: Steps, { step, semitones }: ChordStep): void {
  steps.set(step, step === SEVENTH ? semitones - 1 : semitones);
}

function stackThirds(top: ChordStep): Steps {
  const steps: Steps = new Map();
  for (let step = 1; step <= Math.min(top.step, HIGHEST_STACKED_STEP); step += 2) {
    put(steps, { step, semitones: 0 });
  }
  if (top.step <= HIGHEST_STACKED_STEP) put(steps, top);
  return steps;
}

function modify(steps: Steps, modifier: ChordModifier): void {
  const alter = (step: number, semitones: number): void => {
    if (steps.has(step)) steps.set(step, semitones);
  };
  if (modifier === 'maj') steps.set(SEVENTH, 0);
  else if (modifier === 'sus') steps.delete(3);
  else if (modifier === 'aug') alter(FIFTH, 1);
  else alter(3, -1);
  if (modifier === 'dim') {
    alter(FIFTH, -1);
    alter(SEVENTH, -2);
  }
}

function stepsOf({ items, removals }: ChordRecipe): Steps {
  const numbers = items.filter((item) => typeof item !== 'string');
  // The first number gives the height of the stack of thirds, unless `sus` comes before it.
  const opener = items.find((item) => item === 'sus' || typeof item !== 'string');
  const top = typeof opener === 'object' ? opener : undefined;
  const steps = stackThirds(top ?? { step: FIFTH, semitones: 0 });
  if (top?.step === FIFTH && top.semitones === 0) steps.delete(3);
  for (const item of items) {
    if (typeof item === 'string') modify(steps, item);
    else if (item !== top) put(steps, item);
  }
  const names = (step: number): boolean => numbers.some((number) => number.step === step);
  if (opener === 'sus' && !names(2) && !names(4)) steps.set(4, 0);
  // An eleventh clashes with a major third, so it is left out unless it is asked for.
  if (steps.get(3) === 0 && !names(ELEVENTH)) steps.delete(ELEVENTH);
  for (const step of removals) steps.delete(step);
  return steps;
}

/** The pitch with the name of `pitch` that lies next below `above`. */
function nextBelow(pitch: Pitch, above: Pitch): Pitch {
  const level = new Pitch(above.octave, pitch.step, pitch.alteration);
  if (level.compare(above) < 0) return level;
  return new Pitch(above.octave - 1, pitch.step, pitch.alteration);
}

/** The notes of a chord, from the bass up. The root is written an octave below its pitch. */
export function constructChord(recipe: ChordRecipe, duration: Duration): Music[] {
  const root = recipe.root.transposed(new Pitch(1, 0));
  const pitches = [...stepsOf(recipe)]
    .sort(([a], [b]) => a - b)
    .map(([step, semitones]) => new Pitch(0, step - 1, Rational.of(semitones, 2)).transposed(root));
  const note = (pitch: Pitch): Music =>
    music('NoteEvent', M.duration.is(duration), M.pitch.is(pitch));
  const named = recipe.inversion ?? recipe.bass;
  if (!named) return pitches.map(note);

  const bass = nextBelow(named, root);
  const isNamed = (pitch: Pitch): boolean =>
    pitch.step === named.step && pitch.alteration.equals(named.alteration);
  const inverted = recipe.inversion && pitches.find(isNamed);
  if (!inverted) return [note(bass).set(M.bass, true), ...pitches.map(note)];

  // The notes above the new bass come down with it, as far as they fit below the root.
  const octavation = bass.octave - inverted.octave;
  const others = pitches.filter((pitch) => pitch !== inverted);
  const lower = (pitch: Pitch): Pitch => pitch.transposed(new Pitch(octavation, 0));
  const drops = (pitch: Pitch): boolean =>
    inverted !== pitches[0] && pitch.compare(inverted) > 0 && lower(pitch).compare(others[0]) < 0;
  return [
    note(bass).set(M.inversion, true).set(M.octavation, octavation),
    ...others.filter(drops).map((pitch) => note(lower(pitch)).set(M.octavation, octavation)),
    ...others.filter((pitch) => !drops(pitch)).map(note),
  ];
}
