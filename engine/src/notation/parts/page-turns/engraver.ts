import { Interval } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { isBreakable } from '../../../layout/index.ts';
import { M, type Moment } from '../../../music/index.ts';
import { Pair, sym, toArray } from '../../../scheme/index.ts';
import { C } from './words.ts';

/** Times are in whole notes. */
const USUAL_TURNING_TIME = 1;

interface Place {
  readonly column: Grob;
  readonly time: number;
  /** A double bar or a repeat sign makes a better turn than a plain bar line. */
  readonly isSectionEnd: boolean;
}

function wholeNotes(moment: Moment): number {
  return moment.main.toNumber();
}

class PageTurnEngraver extends Engraver {
  private readonly places: Place[] = [];
  /** The silences that are long enough for a turn. */
  private readonly silences: Interval[] = [];
  /** The repeats in which a player could not turn back in time. */
  private readonly tightRepeats: Interval[] = [];
  /** The columns at which the file itself speaks of a turn. */
  private readonly decided = new Set<Grob | undefined>();
  /** In a score, where no staff says which it is. */
  private barLine: Grob | undefined;
  private silenceStart = 0;
  private soundEnd = 0;
  private repeat: { readonly start: number; openingSilence: number } | undefined;

  private get time(): number {
    return wholeNotes(this.now);
  }

  override listeners(): Listeners {
    return { 'page-turn-event': () => this.decided.add(this.commandColumn) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'bar-line-interface': (bar) => (this.barLine = bar),
      'note-head-interface': (head) => {
        const { time, silenceStart, repeat } = this;
        const length = head.event?.get(M.length);
        if (!length) return;
        if (this.isTimeToTurn(time - silenceStart))
          this.silences.push(new Interval(silenceStart, time));
        if (repeat && silenceStart <= repeat.start) repeat.openingSilence = time - repeat.start;
        this.soundEnd = Math.max(this.soundEnd, time + wholeNotes(length));
      },
    };
  }

  override stopTimestep(): void {
    const { time, commandColumn: column } = this;
    const glyph = (this.get(C.currentBarLine) ?? this.barLine)?.get(P.glyph) ?? '';
    this.barLine = undefined;
    if (column) this.places.push({ column, time, isSectionEnd: glyph !== '' && glyph !== '|' });
    if (this.isCommanded('end-repeat')) this.endRepeat();
    if (this.isCommanded('start-repeat')) this.repeat = { start: time, openingSilence: 0 };
    this.silenceStart = this.soundEnd;
  }

  override finalize(): void {
    // Places, repeats and silences are all in the order of time, so each is gone through once.
    const { tightRepeats } = this;
    let repeat = 0;
    const places = this.places.filter(({ column, time }) => {
      while (repeat < tightRepeats.length && tightRepeats[repeat].hi <= time) repeat++;
      return isBreakable(column) && time <= (tightRepeats.at(repeat)?.lo ?? Infinity);
    });
    let [first, end] = [0, 0];
    for (const { lo, hi } of this.silences) {
      while (first < places.length && places[first].time < lo) first++;
      while (end < places.length && places[end].time <= hi) end++;
      const within = places.slice(first, end);
      const { column } = within.findLast((place) => place.isSectionEnd) ?? within.at(-1) ?? {};
      if (column && !this.decided.has(column)) column.set(P.pageTurnPermission, 'allow');
    }
  }

  /** A repeat counts whatever bar line is drawn for it, and a repeat sign alone is none. */
  private isCommanded(name: string): boolean {
    return toArray(this.get(C.repeatCommands)).some(
      (command) => (command instanceof Pair ? command.car : command) === sym(name),
    );
  }

  private isTimeToTurn(silence: number): boolean {
    const least = this.get(C.pageTurnMinimumRestLength);
    return silence > 0 && silence >= (least ? wholeNotes(least) : USUAL_TURNING_TIME);
  }

  private endRepeat(): void {
    const { repeat, time } = this;
    if (!repeat) return;
    const shortest = this.get(C.pageTurnMinimumRepeatLength);
    const isTooShort = shortest && time - repeat.start < wholeNotes(shortest);
    if (isTooShort || !this.isTimeToTurn(time - this.silenceStart + repeat.openingSilence)) {
      this.tightRepeats.push(new Interval(repeat.start, time));
    }
    this.repeat = undefined;
  }
}

export const PAGE_TURN_ENGRAVER: EngraverType = defineEngraver(
  'Page_turn_engraver',
  'Allows a page turn in each silence that is long enough for one.',
  PageTurnEngraver,
);
