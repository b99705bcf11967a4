import { type Direction, LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { T, as, toArray, withEntry } from '../../../scheme/index.ts';
import { bendDirection, bendLevel } from './bent-notes.ts';
import { BEND_SPANNER } from './spanner.ts';
import { P } from './words.ts';

class BendEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private starting: Grob | undefined = undefined;
  private open: Grob | undefined = undefined;
  private column: Grob | undefined = undefined;
  /** The bend that ended where the open one starts, and the way that the string last moved. */
  private previous: { readonly bend: Grob; readonly direction: Direction } | undefined = undefined;

  override listeners(): Listeners {
    return { 'bend-span-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override acknowledgers(): Acknowledgers {
    return { 'note-column-interface': (column) => (this.column = column) };
  }

  /** A bend may reach a quarter tone, which lies between two frets. */
  override preProcessMusic(): void {
    if (this.event) this.context.set(C.supportNonIntegerFret, true);
  }

  override processMusic(): void {
    if (this.event) this.starting = this.make(BEND_SPANNER, this.event);
  }

  override stopTimestep(): void {
    const { starting, column } = this;
    this.event = this.starting = this.column = undefined;
    if (!starting && !this.open) return;
    if (!column || column.get(P.bendMe) === false || column.list(O.noteHeads).length === 0) {
      starting?.warn('no note to start a string bend from');
      starting?.suicide();
      return;
    }
    this.excludeOpenStrings(column);
    if (this.open) this.close(this.open, column);
    if (!starting) this.previous = undefined;
    starting?.setBound(LEFT, column);
    this.open = starting;
  }

  override finalize(): void {
    this.open?.warn('unterminated string bend');
    this.open?.suicide();
  }

  private excludeOpenStrings(column: Grob): void {
    const stops = toArray(this.get(C.stringFretFingerList));
    column.list(O.noteHeads).forEach((head, i) => {
      const isOpen = as(T.number, toArray(stops[i])[1]) === 0;
      if (!isOpen || head.get(P.bendMe) !== undefined) return;
      head.set(P.bendMe, false);
      head.set(P.ringsOpen, true);
    });
  }

  /** Two bends the same way go one level on; a bend that turns back stays on its level. */
  private close(bend: Grob, column: Grob): void {
    const { previous } = this;
    bend.setBound(RIGHT, column);
    const isHeld = bend.get(P.style) === 'hold';
    const direction = isHeld && previous ? previous.direction : bendDirection(bend);
    if (previous) {
      const step = !isHeld && direction === previous.direction ? direction : 0;
      const level = Math.max(1, bendLevel(previous.bend) + step);
      bend.set(P.details, withEntry(bend.get(P.details), ['successive-level'], level));
    }
    this.previous = { bend, direction };
  }
}

export const BEND_SPANNER_ENGRAVER: EngraverType = defineEngraver(
  'Bend_spanner_engraver',
  'Makes a bend from a note or chord in tablature to the next.',
  BendEngraver,
  { TabVoice: 500 },
);
