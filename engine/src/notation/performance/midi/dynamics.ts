import { type Interval, interval } from '../../../base/index.ts';
import {
  type EngraverType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, type Moment } from '../../../music/index.ts';
import { type Primitive, T, as, orFalse, primitive } from '../../../scheme/index.ts';
import { Performer } from './performer.ts';
import type { Sound } from './take.ts';
import { C } from './words.ts';

/** Volumes run from 0 to 1. This one is a velocity of 90. */
export const DEFAULT_VOLUME: number = 90 / 127;

export const VOLUMES: Readonly<Record<string, number>> = {
  sf: 1,
  fffff: 0.95,
  ffff: 0.92,
  fff: 0.85,
  ff: 0.8,
  f: 0.75,
  mf: 0.68,
  mp: 0.61,
  p: 0.55,
  pp: 0.49,
  ppp: 0.42,
  pppp: 0.34,
  ppppp: 0.25,
};

/** The range of volumes that keeps each instrument in balance with the others. */
export const EQUALIZER: Readonly<Record<string, Interval>> = {
  flute: interval(0, 0.7),
  oboe: interval(0, 0.7),
  clarinet: interval(0, 0.7),
  bassoon: interval(0, 0.6),
  'french horn': interval(0.1, 0.7),
  trumpet: interval(0.1, 0.8),
  timpani: interval(0.2, 0.9),
  violin: interval(0.2, 1),
  viola: interval(0.1, 0.7),
  cello: interval(0.2, 0.8),
  contrabass: interval(0.2, 0.8),
};

export const defaultVolume: Primitive = primitive(
  'default-dynamic-absolute-volume',
  [T.any],
  orFalse(T.number),
  (_cx, given) => {
    const name = as(T.string, given) ?? '';
    return Object.hasOwn(VOLUMES, name) ? VOLUMES[name] : undefined;
  },
);

export const defaultEqualizer: Primitive = primitive(
  'default-instrument-equalizer',
  [T.string],
  orFalse(T.interval),
  (_cx, name) => (Object.hasOwn(EQUALIZER, name) ? EQUALIZER[name] : undefined),
);

/** A hairpin without a goal never fades below this share of the range. */
const FAINTEST = 0.1;
/** It moves by this share of what lies above that. */
const FREE_SWELL = 0.25;
/** The least that a hairpin moves before a mark that lies in the other direction. */
const LEAST_SWELL = 0.07;

/** A hairpin, or with a direction of 0 the level stretch after one. */
interface Stretch {
  readonly direction: number;
  readonly start: Moment;
  end: Moment;
  readonly sounds: Sound[];
}

function lengthOf({ start, end }: Stretch): number {
  return end.main.minus(start.main).toNumber();
}

/** Shares a change of volume among hairpins by their lengths. */
function ramp(stretches: readonly Stretch[], from: number, to: number): void {
  const total = stretches.reduce((sum, each) => sum + (each.direction ? lengthOf(each) : 0), 0);
  let level = from;
  for (const stretch of stretches) {
    const slope = stretch.direction && total > 0 ? (to - from) / total : 0;
    for (const sound of stretch.sounds) {
      sound.volume = level + slope * sound.start.main.minus(stretch.start.main).toNumber();
    }
    level += slope * lengthOf(stretch);
  }
}

/**
 * The volume within a hairpin depends on the mark that follows it, so hairpins wait for that
 * mark: first those that lead away from the last one, then those that turn back.
 */
class DynamicPerformer extends Performer {
  private mark: StreamEvent | undefined = undefined;
  private hairpins: StreamEvent[] = [];
  private sounds: Sound[] = [];
  private level: number | undefined = undefined;
  private outward: Stretch[] = [];
  private homeward: Stretch[] = [];

  override listeners(): Listeners {
    return {
      'absolute-dynamic-event': (event) => (this.mark = event),
      'span-dynamic-event': (event) => this.hairpins.push(event),
    };
  }

  override hearSound(sound: Sound): void {
    this.sounds.push(sound);
  }

  override stopTimestep(): void {
    const { mark, hairpins, sounds } = this;
    if (!mark && hairpins.length === 0 && sounds.length === 0) return;
    this.level ??= this.equalized(DEFAULT_VOLUME);
    if (this.current) this.current.end = this.take.now;
    if (mark) this.settle(this.volumeOf(mark));
    const opening = hairpins.find((event) => event.number(M.spanDirection) < 0);
    if (opening) this.begin(opening.is('crescendo-event') ? 1 : -1);
    else if (hairpins.length > 0 && this.current) this.begin(0);
    for (const sound of sounds) sound.volume = this.level;
    this.current?.sounds.push(...sounds);
    this.mark = undefined;
    hairpins.length = sounds.length = 0;
  }

  override finalize(): void {
    if (this.current) this.current.end = this.take.now;
    this.settle(undefined);
  }

  private get current(): Stretch | undefined {
    return this.homeward.at(-1) ?? this.outward.at(-1);
  }

  private begin(direction: number): void {
    const away = this.outward.at(0)?.direction;
    if (direction === away && this.homeward.length > 0) this.settle(undefined);
    const isHomeward = this.homeward.length > 0 || (direction !== 0 && direction === -(away ?? 0));
    const { now } = this.take;
    (isHomeward ? this.homeward : this.outward).push({
      direction,
      start: now,
      end: now,
      sounds: [],
    });
  }

  /** Gives the waiting hairpins their volumes, now that their goal is known. */
  private settle(goal: number | undefined): void {
    const { outward, homeward } = this;
    const from = this.level ?? DEFAULT_VOLUME;
    const direction = outward.at(0)?.direction ?? 0;
    const isReached = goal !== undefined && homeward.length === 0 && (goal - from) * direction > 0;
    // A mark in the other direction bears on a hairpin only if another one leads back to it.
    const end = homeward.length > 0 ? (goal ?? from) : from;
    const turn = isReached ? goal : this.turningPoint(from, end, direction);
    ramp(outward, from, turn);
    ramp(homeward, turn, end);
    this.level = goal ?? (homeward.length > 0 ? from : turn);
    this.outward = [];
    this.homeward = [];
  }

  private turningPoint(from: number, goal: number, direction: number): number {
    const [near, far] = (goal - from) * direction > 0 ? [goal, from] : [from, goal];
    const span = this.equalized(1) - this.equalized(FAINTEST);
    const reach = Math.max(
      direction * near + LEAST_SWELL * span,
      direction * far + FREE_SWELL * span,
    );
    const limit = direction * this.equalized(direction > 0 ? 1 : FAINTEST);
    return direction === 0 ? from : direction * Math.max(direction * near, Math.min(reach, limit));
  }

  private volumeOf(mark: StreamEvent): number {
    const share = this.get(C.dynamicAbsoluteVolumeFunction)?.apply(this.cx, [
      mark.get(M.text) ?? '',
    ]);
    return this.equalized(as(T.number, share) ?? DEFAULT_VOLUME);
  }

  private equalized(share: number): number {
    const [least, most] = [this.get(C.midiMinimumVolume), this.get(C.midiMaximumVolume)];
    const instrument = this.get(C.midiInstrument) ?? '';
    const own =
      least === undefined && most === undefined
        ? as(T.interval, this.get(C.instrumentEqualizer)?.apply(this.cx, [instrument]))
        : undefined;
    const { lo, hi } = own ?? interval(least ?? 0, most ?? 1);
    return Math.max(0, Math.min(1, lo + (hi - lo) * share));
  }
}

export const DYNAMIC_PERFORMER: EngraverType = defineEngraver(
  'Dynamic_performer',
  'Gives notes their velocities, from dynamic marks and hairpins.',
  DynamicPerformer,
  { Voice: 10, ChordNames: 10 },
);
