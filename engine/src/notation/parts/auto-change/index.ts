import { type Compilation, DOWN, Rational } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import {
  type ContextMod,
  M,
  Moment,
  type Music,
  Pitch,
  contextModType,
  inContext,
  music,
  musicFunction,
  musicLength,
  musicType,
  pitchType,
  prepareScoreMusic,
  sequential,
  settingsIn,
  simultaneous,
  skipOf,
} from '../../../music/index.ts';
import { optional } from '../../../scheme/index.ts';
import { setClef } from '../../staves/clefs/index.ts';
import { type Step, recordVoice } from '../../frame/recording/index.ts';

interface Crossing {
  readonly moment: Moment;
  readonly staff: 'up' | 'down';
}

/** A note on the turning pitch stays where the voice is. Rests go with the note after them. */
function findCrossings(steps: readonly Step[], turningPitch: Pitch): Crossing[] {
  const crossings: Crossing[] = [];
  let silentSince: Moment | undefined;
  for (const { moment, events } of steps) {
    const pitch = events.find((event) => event.is('note-event'))?.get(M.pitch);
    if (!pitch) {
      if (events.some((event) => event.is('rhythmic-event'))) silentSince ??= moment;
      continue;
    }
    const staff = pitch.steps > turningPitch.steps ? 'up' : 'down';
    if (pitch.steps !== turningPitch.steps && staff !== (crossings.at(-1)?.staff ?? 'up')) {
      crossings.push({ moment: silentSince ?? moment, staff });
    }
    silentSince = undefined;
  }
  return crossings;
}

/** The changes of staff, with skips between them. */
function changesAt(crossings: readonly Crossing[]): Music {
  const pieces: Music[] = [];
  let graces: Music[] = [];
  let time = Rational.ZERO;
  crossings.forEach(({ moment, staff }, i) => {
    const change = music('ContextChange', M.changeToType.is('Staff'), M.changeToId.is(staff));
    if (!moment.main.equals(time)) pieces.push(skipOf(new Moment(moment.main.minus(time))));
    time = moment.main;
    if (!moment.isGrace) return void pieces.push(change);
    const next = crossings.at(i + 1)?.moment;
    const until = next?.main.equals(time) ? next.grace : Rational.ZERO;
    graces.push(change, skipOf(new Moment(until.minus(moment.grace))));
    if (!until.isZero) return;
    pieces.push(music('GraceMusic', M.element.is(sequential(graces))));
    graces = [];
  });
  return sequential(pieces);
}

/** The changes must be played in the voice itself, which the music may name. */
function alongside(source: Music, changes: Music): Music {
  const element = source.get(M.element);
  const isVoice = source.get(M.contextType)?.endsWith('Voice');
  if (element && isVoice) return source.set(M.element, simultaneous([changes, element]));
  return inContext('Voice', simultaneous([changes, source]));
}

function autoChange(
  cx: Compilation,
  turningPitch: Pitch,
  upper: ContextMod | undefined,
  lower: ContextMod | undefined,
  source: Music,
): Music {
  const inStaff = (
    id: string,
    settings: ContextMod | undefined,
    clef: string,
    element: Music,
  ): Music =>
    inContext('Staff', element, id).set(
      M.propertyOperations,
      settings?.operations ?? settingsIn(setClef(cx, clef)).map(({ operation }) => operation),
    );
  const steps = recordVoice(cx, prepareScoreMusic(cx, source.clone()));
  const voice = alongside(source, changesAt(findCrossings(steps, turningPitch)));
  const length = musicLength(source);
  return simultaneous([
    inStaff('up', upper, 'treble', music('UnrelativableMusic', M.element.is(voice))).set(
      M.searchDirection,
      DOWN,
    ),
    inStaff('up', upper, 'treble', skipOf(length)),
    inStaff('down', lower, 'bass', skipOf(length)),
  ]);
}

export const AUTO_CHANGE: Notation = {
  name: 'auto-change',
  definitions: [
    musicFunction(
      'autoChange',
      'Moves a voice between the staves "up" and "down" as it passes a pitch.',
      [
        optional(pitchType, new Pitch(0, 0)),
        optional(contextModType),
        optional(contextModType),
        musicType,
      ],
      autoChange,
    ),
  ],
};
