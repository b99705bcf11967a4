// Two parts on one staff are written as one wherever a player could still tell what is theirs. Each
// moment is judged by the table for the number of parts that sound, and the first rule decides. The
// kinds of texture, and the cases in which each holds, are GNU LilyPond's.
import { type Interval, firstOf } from '../../../base/index.ts';
import { M } from '../../../music/index.ts';
import type { Activity, Spans } from './activity.ts';

/** How two parts share the staff. In `silence1` the first part's rest stands for both. */
export type Texture =
  | 'apart'
  | 'chords'
  | 'unisono'
  | 'solo1'
  | 'solo2'
  | 'unisilence'
  | 'silence1'
  | 'silence2'
  | 'apart-silence';

export interface Encounter {
  readonly first: Activity;
  readonly second: Activity;
  /** The texture that leads up to it. */
  readonly before: Texture | undefined;
  /** In steps of the scale: how far the first part may lie above the second on one stem. */
  readonly chordRange: Interval;
}

export function isSolo(texture: Texture | undefined): texture is 'solo1' | 'solo2' {
  return texture === 'solo1' || texture === 'solo2';
}

function sameSpans(first: Spans, second: Spans): boolean {
  if (first.size !== second.size) return false;
  return [...first].every(([kind, start]) => second.get(kind)?.equals(start));
}

function sameValue(first: Activity, second: Activity): boolean {
  const duration = second.event?.get(M.duration);
  return duration !== undefined && (first.event?.get(M.duration)?.isEqual(duration) ?? false);
}

function samePitches(first: Activity, second: Activity): boolean {
  if (first.pitches.length !== second.pitches.length) return false;
  if (first.event?.get(M.drumType) !== second.event?.get(M.drumType)) return false;
  return first.pitches.every((pitch, i) => !pitch || pitch.isEqual(second.pitches[i] ?? false));
}

function startTogether({ first, second }: Encounter): boolean {
  return first.isNew && second.isNew;
}

const ofTwoSounding = firstOf<Encounter, Texture>(
  {
    'one stem shows one rhythm': (at) =>
      startTogether(at) && sameValue(at.first, at.second) ? undefined : 'apart',

    'a slur, tie, beam or hairpin on a shared stem would count for both': ({ first, second }) =>
      sameSpans(first.arriving, second.arriving) && sameSpans(first.leaving, second.leaving)
        ? undefined
        : 'apart',

    'parts do not join in the middle of one': ({ first, before }) =>
      before === 'apart' && first.arriving.size > 0 ? 'apart' : undefined,

    'the same notes are written once': ({ first, second, chordRange }) =>
      chordRange.lo <= 0 && samePitches(first, second) ? 'unisono' : undefined,

    'single notes make a chord if they lie close, the first part on top': (at) => {
      const [upper, lower] = [at.first, at.second].map(({ pitches }) =>
        pitches.length === 1 ? pitches[0] : undefined,
      );
      const isClose = upper && lower && at.chordRange.contains(upper.steps - lower.steps);
      return isClose ? 'chords' : undefined;
    },
  },
  'apart',
);

/** A solo starts with a note of its own, and lasts until the other part comes in. */
function ofOneSounding({ first, second, before }: Encounter): Texture {
  const [player, solo] =
    first.filling === 'notes' ? ([first, 'solo1'] as const) : ([second, 'solo2'] as const);
  return before === solo || (player.isNew && player.arriving.size === 0) ? solo : 'apart';
}

/** Two silent parts, as one of them sees it. */
interface Claim {
  readonly own: Activity;
  readonly other: Activity;
  readonly before: Texture | undefined;
}

/** Whether a part's rest says all that the other's would, and so may stand for both. */
const speaksForBoth = firstOf<Claim, boolean>(
  {
    'only a written rest can': ({ own }) => (own.filling.endsWith('rest') ? undefined : false),

    'it can for a part that has ended': ({ other }) =>
      other.filling === 'nothing' ? true : undefined,

    'else it must start now, and within a rest of whole measures': ({ own, other }) =>
      own.isNew && other.filling === 'measure-rest' ? undefined : false,

    'a short rest in a solo is part of that solo': ({ own, other, before }) =>
      other.isNew ? undefined : own.filling === 'measure-rest' || !isSolo(before),

    'of rests that start together, the shorter is shown': ({ own, other }) =>
      own.filling === 'rest' || own.end.isBefore(other.end),
  },
  false,
);

const ofNoneSounding = firstOf<Encounter, Texture>(
  {
    'equal rests are written once': (at) =>
      startTogether(at) &&
      at.first.filling === at.second.filling &&
      at.first.end.equals(at.second.end)
        ? 'unisilence'
        : undefined,

    'a rest that stands for both does so to its end': ({ first, second, before }) => {
      const shown = before === 'silence1' ? first : before === 'silence2' ? second : undefined;
      return shown?.filling === 'rest' && !shown.isNew ? before : undefined;
    },

    'one rest may stand for both': ({ first, second, before }) => {
      if (speaksForBoth({ own: first, other: second, before })) return 'silence1';
      return speaksForBoth({ own: second, other: first, before }) ? 'silence2' : undefined;
    },

    'a solo goes on through its rests': (at) =>
      isSolo(at.before) && !startTogether(at) ? at.before : undefined,
  },
  'apart-silence',
);

const BY_PLAYERS = [ofNoneSounding, ofOneSounding, ofTwoSounding];

export function textureAt(encounter: Encounter): Texture {
  const { first, second, before } = encounter;
  if (!first.isNew && !second.isNew) return before ?? 'apart-silence';
  if (first.filling === 'waiting' || second.filling === 'waiting') return 'apart';
  const players = Number(first.filling === 'notes') + Number(second.filling === 'notes');
  return BY_PLAYERS[players](encounter);
}
