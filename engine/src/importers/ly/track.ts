import { Rational } from '../../base/index.ts';
import { groupsOf } from '../builders.ts';
import type { Bar, Note, Position, Tuplet } from '../model.ts';

/** What fills a stretch of a bar: a note, a chord name or figures; or else a skip. */
export interface Filling extends Position {
  length: Rational;
  readonly note?: Note;
  /** What is written before and after the duration of a chord name or of figures. */
  readonly symbol?: readonly [string, string];
}

export interface Slot extends Filling {
  readonly tuplets: readonly Tuplet[];
  /** Commands before it, post-events on it, and either kind at a time within it. */
  readonly before: string[];
  readonly after: string[];
  readonly later: { readonly delay: Rational; readonly text: string }[];
}

function slotOf(filling: Filling, tuplets: readonly Tuplet[]): Slot {
  return { ...filling, tuplets, before: [], after: [], later: [] };
}

export function isSkip({ note, symbol }: Slot): boolean {
  return !note && !symbol;
}

export function isBare({ before, after, later }: Slot): boolean {
  return before.length + after.length + later.length === 0;
}

function fill(fillings: readonly Filling[], bar: number, length: Rational): Slot[] {
  const slots: Slot[] = [];
  let at = Rational.ZERO;
  const skipTo = (time: Rational, ahead: readonly Tuplet[]): void => {
    const tuplets = (slots.at(-1)?.tuplets ?? []).filter((tuplet) => ahead.includes(tuplet));
    if (time.compare(at) > 0) slots.push(slotOf({ bar, at, length: time.minus(at) }, tuplets));
  };
  for (const filling of fillings) {
    const tuplets = filling.note?.tuplets ?? [];
    skipTo(filling.at, tuplets);
    slots.push(slotOf(filling, tuplets));
    at = filling.at.plus(filling.length);
  }
  skipTo(length, []);
  return slots;
}

/** One variable of music: a voice, or a row of chord names or figures, with every bar filled. */
export class Track {
  readonly bars: Slot[][];
  /** What follows the last note of a bar. */
  readonly tails = new Map<number, string[]>();
  private readonly slots = new Map<Note, Slot>();

  constructor(
    fillings: readonly Filling[],
    bars: readonly Bar[],
    readonly staff: number,
  ) {
    const byBar = groupsOf(fillings, ({ bar }) => bar);
    this.bars = bars.map(({ length }, index) => fill(byBar.get(index) ?? [], index, length));
    for (const slot of this.bars.flat()) if (slot.note) this.slots.set(slot.note, slot);
  }

  static ofNotes(notes: readonly Note[], bars: readonly Bar[], staff: number): Track {
    const fillings = notes.map((note) => ({
      bar: note.bar,
      at: note.at,
      length: note.length,
      note,
    }));
    return new Track(fillings, bars, staff);
  }

  get notes(): Note[] {
    return [...this.slots.keys()];
  }

  slotOf(note: Note | undefined): Slot | undefined {
    return note && this.slots.get(note);
  }

  /** What sounds at a time, or at the end of a bar what sounded last. */
  slotAt({ bar, at }: Position): Slot {
    const slots = this.bars[bar];
    return slots.findLast((slot) => !slot.length.isZero && slot.at.compare(at) <= 0) ?? slots[0];
  }

  staffAt(position: Position): number {
    return this.slotAt(position).note?.staff ?? this.staff;
  }

  addTail(bar: number, text: string): void {
    this.tails.set(bar, [...(this.tails.get(bar) ?? []), text]);
  }

  /** Puts a command before what starts at a time, and before its grace notes; or a post-event on it. */
  add(position: Position, text: string, where: 'before' | 'after'): void {
    const slots = this.bars[position.bar];
    let slot = this.slotAt(position);
    const delay = position.at.minus(slot.at);
    if (delay.compare(slot.length) >= 0)
      return this.addTail(position.bar, where === 'after' ? `<>${text}` : text);
    if (!delay.isZero && !isSkip(slot)) return void slot.later.push({ delay, text });
    if (!delay.isZero) {
      const rest = slotOf(
        { bar: slot.bar, at: position.at, length: slot.length.minus(delay) },
        slot.tuplets,
      );
      slot.length = delay;
      slots.splice(slots.indexOf(slot) + 1, 0, rest);
      slot = rest;
    }
    const first = slots.find(({ at, note }) => at.equals(position.at) && note?.grace !== 'after');
    (where === 'before' ? (first ?? slot) : slot)[where].push(text);
  }
}
