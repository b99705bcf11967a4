import { DOWN, type Direction } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  P,
  defineEngraver,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { C, O } from './words.ts';

export const MELODY_ITEM: GrobType = defineGrob({
  name: 'MelodyItem',
  description: 'A run of stems, in which those on the middle line follow their neighbours.',
  kind: 'item',
  interfaces: ['melody-spanner-interface'],
  defaults: () => ({ neutralDirection: DOWN }),
});

/** A stem that could go either way follows the decided stems around it, if they agree. */
const followNeighbours = pureCallback<Direction>(
  'ly:melody-spanner::calc-neutral-stem-direction',
  P.neutralDirection,
  (stem) => {
    const melody = stem.get(O.melodySpanner);
    if (!melody) return DOWN;
    const directions = melody.list(O.stems).map((each) => each.number(P.defaultDirection));
    const index = melody.list(O.stems).indexOf(stem);
    const before = directions.slice(0, index).findLast(Boolean) ?? 0;
    const after = directions.slice(index + 1).find(Boolean) ?? 0;
    return Math.sign(before + after) || melody.get(P.neutralDirection);
  },
);

export const MELODY_ENGRAVER: EngraverType = defineEngraver(
  'Melody_engraver',
  'Points stems on the middle line the way of the melody. Rests and bar lines end a melody.',
  class extends Engraver {
    private melody: Grob | undefined = undefined;
    private stem: Grob | undefined = undefined;
    /** Made ahead, since only the end of the moment shows whether a new melody starts. */
    private spare: Grob | undefined = undefined;

    override acknowledgers(): Acknowledgers {
      return {
        'stem-interface': (stem) => (this.stem = stem),
        'slur-interface': () => (this.melody = undefined),
      };
    }

    override processAcknowledged(): void {
      if (this.stem) this.spare ??= this.make(MELODY_ITEM, this.stem);
    }

    override stopTimestep(): void {
      const { stem } = this;
      this.stem = undefined;
      if (this.get(C.currentBarLine)) this.melody = undefined;
      if (!stem) return;
      if (stem.list(O.rests).length > 0 || this.get(C.suspendMelodyDecisions)) {
        this.melody = undefined;
        return;
      }
      if (!this.melody) [this.melody, this.spare] = [this.spare, undefined];
      this.melody?.add(O.stems, stem);
      stem.set(O.melodySpanner, this.melody);
      stem.set(P.neutralDirection, followNeighbours);
    }
  },
);
