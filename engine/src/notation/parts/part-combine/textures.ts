import type { Interval } from '../../../base/index.ts';
import { M, type Moment } from '../../../music/index.ts';
import type { Step } from '../../frame/recording/index.ts';
import { type Activity, type Spans, activitiesAt, forcedAt } from './activity.ts';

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

const FORCEABLE: readonly Texture[] = ['apart', 'chords', 'unisono', 'solo1', 'solo2'];

export interface Passage {
  readonly moment: Moment;
  readonly texture: Texture;
}

interface Meeting {
  readonly moment: Moment;
  readonly parts: readonly [Activity, Activity];
  texture: Texture;
}

function isSolo(texture: Texture | undefined): texture is 'solo1' | 'solo2' {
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

function spansAgree([first, second]: Meeting['parts']): boolean {
  return sameSpans(first.arriving, second.arriving) && sameSpans(first.leaving, second.leaving);
}

/** Notes share a stem if they start and end together, lie close, and do not cross. */
function bothSounding(
  parts: Meeting['parts'],
  before: Texture | undefined,
  chordRange: Interval,
): Texture {
  const [first, second] = parts;
  if (!first.isNew || !second.isNew || !sameValue(first, second)) return 'apart';
  if (!spansAgree(parts)) return 'apart';
  if (before === 'apart' && first.arriving.size > 0) return 'apart';
  const isUnison = samePitches(first, second);
  if (isUnison && chordRange.lo <= 0) return 'unisono';
  const [[upper], [lower]] = [first.pitches, second.pitches];
  if (!upper || !lower || first.pitches.length > 1 || second.pitches.length > 1) return 'apart';
  const distance = upper.steps - lower.steps;
  return chordRange.lo <= distance && distance <= chordRange.hi ? 'chords' : 'apart';
}

/** One rest serves both parts if it says all that the other's would. */
function bothSilent(parts: Meeting['parts'], before: Texture | undefined): Texture {
  const [first, second] = parts;
  const isResting = (part: Activity): boolean => part.filling.endsWith('rest');
  const isAlike = first.filling === second.filling && first.end.equals(second.end);
  if (isAlike && first.isNew && second.isNew) return 'unisilence';
  if (isResting(first) && isResting(second) && parts.some((part) => part.filling !== 'rest')) {
    if (first.isNew !== second.isNew) {
      const [fresh, held] = first.isNew ? parts : [second, first];
      const endsSolo = fresh.filling === 'measure-rest' || !isSolo(before);
      if (held.filling === 'measure-rest' && endsSolo)
        return fresh === first ? 'silence1' : 'silence2';
    } else if (first.isNew) {
      const isFirst =
        first.filling === second.filling
          ? first.end.isBefore(second.end)
          : first.filling === 'rest';
      return isFirst ? 'silence1' : 'silence2';
    }
  }
  if (isResting(first) && second.filling === 'nothing') return 'silence1';
  if (isResting(second) && first.filling === 'nothing') return 'silence2';
  if (first.isNew && second.isNew) return 'apart-silence';
  return isSolo(before) ? before : 'apart-silence';
}

function textureOf({ parts }: Meeting, before: Texture | undefined, chordRange: Interval): Texture {
  const [first, second] = parts;
  if (!first.isNew && !second.isNew) return before ?? 'apart-silence';
  if (parts.some((part) => part.filling === 'waiting')) return 'apart';
  const sounding = parts.filter((part) => part.filling === 'notes');
  if (sounding.length === 2) return bothSounding(parts, before, chordRange);
  if (sounding.length === 0) return bothSilent(parts, before);
  const solo = first.filling === 'notes' ? 'solo1' : 'solo2';
  if (before === solo) return solo;
  return sounding[0].isNew && sounding[0].arriving.size === 0 ? solo : 'apart';
}

/** A slur, tie, beam or hairpin cannot change voices, so parting reaches back to its start. */
function keepSpansWhole(meetings: readonly Meeting[]): void {
  let isParted = [false, false];
  for (const meeting of meetings.toReversed()) {
    const { texture, parts } = meeting;
    isParted = isParted.map((was, i) => was && parts[i].leaving.size > 0);
    const isTorn = isSolo(texture)
      ? isParted[texture === 'solo1' ? 0 : 1]
      : isParted.includes(true);
    if (isTorn && !texture.includes('silence')) meeting.texture = 'apart';
    if (meeting.texture === 'apart') isParted = [true, true];
  }
}

function momentsOf(parts: readonly (readonly Step[])[]): Moment[] {
  const all = parts.flatMap((steps) => steps.map(({ moment }) => moment));
  return all
    .sort((a, b) => a.compare(b))
    .filter((moment, i) => i === 0 || !moment.equals(all[i - 1]));
}

/** Where the texture of two recorded parts changes. `chordRange` is in steps of the scale. */
export function findPassages(parts: readonly (readonly Step[])[], chordRange: Interval): Passage[] {
  const moments = momentsOf(parts);
  const [first, second] = parts.map((steps) => activitiesAt(moments, steps));
  const meetings = moments.map((moment, i): Meeting => ({
    moment,
    parts: [first[i], second[i]],
    texture: 'apart',
  }));
  meetings.forEach((meeting, i) => {
    meeting.texture = textureOf(meeting, meetings[i - 1]?.texture, chordRange);
  });
  keepSpansWhole(meetings);
  forcedAt(moments, parts).forEach((forced, i) => {
    meetings[i].texture = FORCEABLE.find((texture) => texture === forced) ?? meetings[i].texture;
  });
  return meetings.filter(({ texture }, i) => texture !== meetings[i - 1]?.texture);
}
