import type { Interval } from '../../../base/index.ts';
import type { Moment } from '../../../music/index.ts';
import type { Step } from '../../frame/recording/index.ts';
import { type Activity, activitiesAt, forcedAt } from './activity.ts';
import { type Texture, isSolo, textureAt } from './textures.ts';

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

/** The texture at each moment of two recorded parts. `chordRange` is in steps of the scale. */
export function findTextures(parts: readonly (readonly Step[])[], chordRange: Interval): Passage[] {
  const moments = momentsOf(parts);
  const [first, second] = parts.map((steps) => activitiesAt(moments, steps));
  let before: Texture | undefined;
  const meetings = moments.map((moment, i): Meeting => {
    before = textureAt({ first: first[i], second: second[i], before, chordRange });
    return { moment, parts: [first[i], second[i]], texture: before };
  });
  keepSpansWhole(meetings);
  forcedAt(moments, parts).forEach((forced, i) => {
    meetings[i].texture = FORCEABLE.find((texture) => texture === forced) ?? meetings[i].texture;
  });
  return meetings;
}

/** Where the texture changes. */
export function findPassages(parts: readonly (readonly Step[])[], chordRange: Interval): Passage[] {
  const meetings = findTextures(parts, chordRange);
  return meetings.filter(({ texture }, i) => texture !== meetings[i - 1]?.texture);
}
