import { LEFT, RIGHT, byDialect } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type Grob,
  type Listeners,
  type Notation,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { type Moment, command, music } from '../../../music/index.ts';
import { DURATION_LINE } from './line.ts';
import { C, O, WORDS } from './words.ts';

/** Whether a line goes on through tied notes, and over the bar line before a bar's rest. */
const lastsWholeSound = byDialect({ '2.24': false, '2.26': true });

/** A line runs from each head of its moment to whatever the voice plays next. */
class DurationLineEngraver extends Engraver {
  private event: StreamEvent | undefined;
  /** What this moment holds, if it has no notes or rests to attach a line to. */
  private silence: 'skip' | 'measure-rest' | undefined;
  /** Whether a tie leads out of this moment's note, and into it. */
  private tiesOn = false;
  private isTied = false;
  private heads: Grob[] = [];
  private column: Grob | undefined;
  private running: Grob[] = [];
  private started: Grob[] = [];
  /** Until when the voice has something to play or to skip. */
  private busyUntil: Moment | undefined;

  override listeners(): Listeners {
    return {
      'duration-line-event': (event) => (this.event = this.first(this.event, event)),
      'rhythmic-event': (event) => (this.busyUntil = eventEnd(event, this.now)),
      'tie-event': () => (this.tiesOn = true),
      'note-event': (note) =>
        (this.tiesOn ||= note.articulations.some((mark) => mark.is('tie-event'))),
      'skip-event': () => (this.silence ??= 'skip'),
      'multi-measure-rest-event': () => (this.silence = 'measure-rest'),
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-head-interface': (head) => void this.heads.push(head),
      'note-column-interface': (column) => (this.column = column),
    };
  }

  override processAcknowledged(): void {
    if (this.column) {
      if (this.event || !this.isTied || this.heads.every((head) => head.has('rest-interface')))
        this.stop(this.column);
      this.start(this.get(C.startAtNoteColumn) ? [this.column] : this.heads);
    }
  }

  override processMusic(): void {
    const { silence, musicalColumn } = this;
    if (this.busyUntil && this.busyUntil.compare(this.now) <= 0) this.stop(this.commandColumn);
    if (!silence || !musicalColumn) return;
    if (silence === 'measure-rest')
      this.stop(lastsWholeSound(this.cx) ? musicalColumn : this.commandColumn);
    else if (this.get(C.endAtSkip)) this.stop(musicalColumn);
    if (silence === 'measure-rest' || this.get(C.startAtSkip) !== false)
      this.start([musicalColumn]);
  }

  override stopTimestep(): void {
    // A line that may not start at its skip waits for the next note.
    if (this.started.length > 0) this.event = undefined;
    this.running.push(...this.started);
    this.started = [];
    if (this.column) this.isTied = this.tiesOn && lastsWholeSound(this.cx);
    this.tiesOn = false;
    this.heads = [];
    this.silence = this.column = undefined;
  }

  override finalize(): void {
    for (const line of this.running) line.setBound(RIGHT, this.commandColumn);
  }

  private start(bounds: readonly Grob[]): void {
    const { event } = this;
    if (!event || this.started.length > 0) return;
    this.started = bounds.map((bound) => {
      const line = this.make(DURATION_LINE, event);
      line.setBound(LEFT, bound);
      return line;
    });
  }

  private stop(bound: Grob | undefined): void {
    for (const line of this.running) {
      line.setBound(RIGHT, bound);
      line.set(O.signsBeforeEnd, this.commandColumn);
      this.end(line);
    }
    this.running = [];
  }
}

export const DURATION_LINES: Notation = {
  name: 'duration-lines',
  words: WORDS,
  grobs: [DURATION_LINE],
  engravers: [
    defineEngraver(
      'Duration_line_engraver',
      'Draws a line for the length of a note with `\\-`.',
      DurationLineEngraver,
    ),
  ],
  definitions: [command('\\-', () => music('DurationLineEvent'))],
};
