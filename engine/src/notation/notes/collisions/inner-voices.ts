// Further voices of one direction stand beyond the first, toward the side of their stems.
// Distances are in widths of a head; the halves and wholes are GNU LilyPond's.
import { firstOf, furthestOf } from '../../../base/index.ts';
import { isNormalStem } from '../stems/index.ts';
import type { Chord } from './voices.ts';

/** Heads a third apart pass each other. In staff positions. */
const THIRD = 2;

/** A chord, the one of its direction that has just got its place, and those of the other. */
interface Follower {
  readonly chord: Chord;
  readonly leader: Chord;
  readonly leaderPlace: number;
  readonly opposite: readonly Chord[];
}

/** By how many positions all heads of `a` lie beyond those of `b`, the way that `way` says. */
function lead(a: Chord, b: Chord, way: number): number {
  return way * (a.range.at(-way) - b.range.at(way));
}

function shareHeight(a: Chord, b: Chord): boolean {
  return lead(a, b, 1) < THIRD && lead(a, b, -1) < THIRD;
}

const stepFromLeader = firstOf<Follower, number>(
  {
    'voices that are given the same shift stand together, and a leader without one counts as first':
      ({ chord, leader }) => (chord.shift === (leader.shift ?? 0) ? 0 : undefined),

    'heads at one height stand side by side': ({ chord, leader }) =>
      shareHeight(chord, leader) ? 1 : undefined,

    "a head that has crossed its leader's clears the stem there, or shows that it has crossed": ({
      chord,
      leader,
    }) => {
      if (lead(chord, leader, chord.direction) < 0) return undefined;
      return isNormalStem(leader.stem) ? 1 : 0.5;
    },

    "a stem passes clear of the leader's head": ({ chord }) =>
      isNormalStem(chord.stem) ? 0.5 : undefined,
  },
  0,
);

const placeOf = furthestOf<Follower>({
  'a voice is a step beyond its leader': (follower) =>
    follower.leaderPlace + stepFromLeader(follower),

  'it is clear of the heads of the first voice that goes the other way': ({ chord, opposite }) =>
    opposite.length > 0 && shareHeight(chord, opposite[0]) ? 1 : undefined,

  'it is clear of the stems of all those that it has come down to, or up to': ({
    chord,
    opposite,
  }) => (opposite.some((other) => lead(chord, other, chord.direction) < THIRD) ? 0.5 : undefined),
});

/** How far to the right each chord of one direction stands, given the place of the first. */
export function voicePlaces(
  chords: readonly Chord[],
  opposite: readonly Chord[],
  first: number,
): number[] {
  let place = first;
  return chords.map((chord, i) => {
    if (i > 0) {
      if (chord.shift === undefined) {
        chord.column.warn('this Voice needs a \\voiceXx or \\shiftXx setting');
      }
      place = placeOf({ chord, leader: chords[i - 1], leaderPlace: place, opposite });
    }
    return chord.direction * place;
  });
}
