import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { M, type Moment } from '../../../music/index.ts';
import { TIE, TIE_COLUMN } from './grobs.ts';
import { O } from './words.ts';

/** A tie that waits for its second note. */
interface OpenTie {
  readonly tie: Grob;
  readonly head: Grob;
  readonly end: Moment;
  /** The `~` of a whole chord is content if any of its notes is tied. */
  readonly group: { isMatched: boolean };
}

function isSameNote(a: StreamEvent | undefined, b: StreamEvent | undefined): boolean {
  const [first, second] = [a?.get(M.pitch), b?.get(M.pitch)];
  if (first && second) return first.isEqual(second);
  return !first && !second && a?.get(M.drumType) === b?.get(M.drumType);
}

function isSameSound(a: StreamEvent | undefined, b: StreamEvent | undefined): boolean {
  const [first, second] = [a?.get(M.pitch), b?.get(M.pitch)];
  return first !== undefined && second !== undefined && first.tones.equals(second.tones);
}

function ownTie(head: Grob): StreamEvent | undefined {
  return head.event?.articulations.find((event) => event.is('tie-event'));
}

class TieEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private open: OpenTie[] = [];
  private heads: Grob[] = [];
  /** How many of this moment's heads have been looked at. */
  private seen = 0;
  private column: Grob | undefined = undefined;
  private started: OpenTie[] = [];
  private isSplit = false;

  override listeners(): Listeners {
    return {
      'tie-event': (event) => {
        if (!this.get(C.skipTypesetting)) this.event = this.first(this.event, event);
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return { 'note-head-interface': (head) => this.heads.push(head) };
  }

  override initialize(): void {
    this.context.set(C.tieMelismaBusy, false);
  }

  override startTimestep(): void {
    if (this.open.length > 0 && !this.get(C.tieWaitForNote)) {
      this.abandon(({ end }) => end.isBefore(this.now));
    }
    this.context.set(C.tieMelismaBusy, this.open.length > 0);
  }

  override processMusic(): void {
    if (this.event) this.context.set(C.tieMelismaBusy, true);
  }

  override processAcknowledged(): void {
    if (this.seen === this.heads.length) return;
    const fresh = this.heads.slice(this.seen);
    this.seen = this.heads.length;
    if (this.open.length > 0) {
      const unmatched = fresh.filter((head) => !this.close(head, isSameNote));
      for (const head of unmatched) this.close(head, isSameSound);
    }
    const chord = { isMatched: false };
    for (const head of fresh) this.start(head, chord);
  }

  override stopTimestep(): void {
    if (this.heads.length === 0 && !this.event) return;
    if (this.column && !this.get(C.tieWaitForNote)) this.abandon(() => true);
    this.open.push(...this.started);
    // The tie of a note that is split at bar lines belongs to its last part.
    if (this.heads.length > 0)
      this.isSplit = this.heads.some((head) => head.event?.get(M.autosplitEnd));
    if (!this.isSplit) this.event = undefined;
    this.started = [];
    this.heads = [];
    this.seen = 0;
    this.column = undefined;
  }

  /** A tie into what follows the score is no mistake. */
  override finalize(): void {
    for (const { tie } of this.open) tie.suicide();
  }

  private start(head: Grob, chord: OpenTie['group']): void {
    const note = head.event;
    const own = ownTie(head);
    const cause = own ?? this.event;
    if (!note || !cause || note.get(M.autosplitEnd)) return;
    const tie = this.make(TIE, cause);
    const direction = cause.get(M.direction);
    if (direction) tie.set(P.direction, direction);
    const group = own ? { isMatched: false } : chord;
    this.started.push({ tie, head, end: eventEnd(note, this.now), group });
  }

  private close(head: Grob, matches: typeof isSameNote): boolean {
    const index = this.open.findIndex((each) => matches(each.head.event, head.event));
    if (index < 0) return false;
    const [{ tie, head: first, group }] = this.open.splice(index, 1);
    group.isMatched = true;
    tie.setBound(LEFT, first);
    tie.setBound(RIGHT, head);
    this.column ??= this.make(TIE_COLUMN, tie);
    addToTieColumn(this.column, tie);
    this.end(tie);
    return true;
  }

  private abandon(isLost: (open: OpenTie) => boolean): void {
    for (const { tie, group } of this.open.filter(isLost)) {
      if (!group.isMatched) tie.warn('unterminated tie');
      tie.suicide();
    }
    this.open = this.open.filter(({ tie }) => tie.isLive);
  }
}

/** Adds a tie with both its heads to the column that shapes it, which then spans it. */
export function addToTieColumn(column: Grob, tie: Grob): void {
  if (!column.bound(LEFT) || tie.ranks.lo < column.ranks.lo) {
    column.setBound(LEFT, tie.bound(LEFT));
    column.setBound(RIGHT, tie.bound(RIGHT));
  }
  tie.yParent = column;
  column.add(O.ties, tie);
}

export const TIE_ENGRAVER: EngraverType = defineEngraver(
  'Tie_engraver',
  'Makes ties.',
  TieEngraver,
  { Voice: 450, NullVoice: 40, NoteNames: 20 },
);
